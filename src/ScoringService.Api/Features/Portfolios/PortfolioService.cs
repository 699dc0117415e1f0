using ScoringService.Api.Features.Books;
using ScoringService.Filings.Export;
using ScoringService.Storage;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A portfolio as JSON, as a screen and as a table.</summary>
internal sealed class PortfolioService(
    DatabaseSession session,
    BookStore books,
    PortfolioViews views,
    BorrowerReader borrowers,
    TimeProvider time
)
{
    public const int UsualLimit = 20;

    /// <summary>Begins the answer's snapshot, so it comes before any other read.</summary>
    public async Task<List<Book>> BeginAsync(CancellationToken cancellation)
    {
        await session.SettleAsync(cancellation);
        return await books.ListAsync(cancellation);
    }

    /// <summary>Of one of the books that <see cref="BeginAsync"/> gave, or with no id of all firms.</summary>
    public async Task<PortfolioView> ViewAsync(
        List<Book> stored,
        string? bookId,
        int? year,
        bool withVotes,
        CancellationToken cancellation
    )
    {
        var book = bookId is null ? null : stored.Find(book => book.Id == bookId) ?? throw BookService.NoSuch(bookId);
        year = QueryParameters.Year(year) ?? await views.DefaultYearAsync(book, time.Today().Year, cancellation);
        return await views.GetAsync(
            book,
            year ?? throw Problem.NotFound(new Message("portfolio.empty")),
            withVotes,
            cancellation
        );
    }

    /// <summary>Some rows of the list, counted from the firm after the key <paramref name="after"/>.</summary>
    public IAsyncEnumerable<Borrower> List(
        PortfolioView view,
        BorrowerFilter filter,
        string? after,
        Range rows,
        Language language
    ) =>
        borrowers
            .ReadAsync(view, filter, after, rows, CancellationToken.None)
            .Select(firm => firm.WithReason(view.Year, language));

    public async Task<Page<Borrower>> PageAsync(
        PortfolioView view,
        BorrowerFilter filter,
        PageQuery page,
        Language language,
        CancellationToken cancellation
    )
    {
        var firms = await List(view, filter, page.After(), ..page.Fetch, language).ToListAsync(cancellation);
        return page.Of(firms, firm => firm.Key, firm => firm) with { Warnings = view.Cautions().AsWarnings(language) };
    }

    public async Task<Portfolio> SummarizeAsync(
        PortfolioView view,
        int limit,
        Language language,
        CancellationToken cancellation
    )
    {
        var watched = view.Count(BorrowerFilter.WatchList);
        var first = await PageAsync(
            view,
            BorrowerFilter.WatchList,
            new PageQuery(limit, Cursor: null),
            language,
            cancellation
        );
        return await borrowers.SummarizeAsync(view, limit, cancellation) with
        {
            WatchList = new WatchList(watched.Firms, watched.Exposure, first.Items, first.NextCursor),
            Warnings = first.Warnings,
        };
    }

    public Task WriteGradesAsync(
        PortfolioView view,
        TableWriter table,
        TableHeadings headings,
        Language language,
        CancellationToken cancellation
    ) =>
        new GradeTables(table, headings, cancellation).WriteAsync(
            view,
            List(view, BorrowerFilter.WatchList, after: null, .., language),
            List(view, BorrowerFilter.Everyone, after: null, .., language)
        );

    public async Task WriteAsync(
        PortfolioView view,
        TableWriter table,
        TableHeadings headings,
        int limit,
        Language language,
        CancellationToken cancellation
    )
    {
        var portfolio = await borrowers.SummarizeAsync(view, limit, cancellation);

        // People look first for the grades. A program that asks for nothing new gets just the blocks that it knows.
        if (headings.Language is not null)
            await WriteGradesAsync(view, table, headings, language, cancellation);
        await new PortfolioTable(table, headings, cancellation).WriteAsync(portfolio);
        if (headings.Language is null && view.Book is not null)
            await WriteGradesAsync(view, table, headings, language, cancellation);

        await session.EndReadAsync();
        await table.FinishAsync(cancellation);
    }
}
