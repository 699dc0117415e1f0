using ScoringService.Filings.Export;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A portfolio's grades, moves, watch list and borrowers, as blocks of a table.</summary>
internal sealed class GradeTables(TableWriter table, TableHeadings headings, CancellationToken cancellation)
{
    public async Task WriteAsync(
        PortfolioView view,
        IAsyncEnumerable<Borrower> watched,
        IAsyncEnumerable<Borrower> everyone
    )
    {
        await WriteGradesAsync(view);
        await WriteMovesAsync(view);
        await WriteFirmsAsync("WatchList", watched);
        if (view.Book is not null)
            await WriteFirmsAsync("Borrowers", everyone);
    }

    private Task StartAsync(string sheet, params string[] columns) =>
        table.StartAsync(headings.Sheet(sheet), headings.Of(columns), cancellation);

    private async Task WriteGradesAsync(PortfolioView view)
    {
        await StartAsync("Grades", "grade", "firms", "exposure", "assets");
        var groups = Enum.GetValues<GradeGroup>().Select(grade => (Name(grade), new BorrowerFilter { Grade = grade }));
        foreach (var (name, filter) in groups.Append((headings.Of("total"), BorrowerFilter.Everyone)))
        {
            var tally = view.Count(filter);
            table.Text(name);
            table.Number(tally.Firms);
            table.Number((double?)tally.Exposure);
            table.Number(tally.Assets);
            await table.EndRowAsync(cancellation);
        }
    }

    private async Task WriteMovesAsync(PortfolioView view)
    {
        await StartAsync("GradeMoves", "fromGrade", "toGrade", "firms", "exposure");
        foreach (var move in view.Moves)
        {
            table.Text(Name(move.From));
            table.Text(Name(move.To));
            table.Number(move.Firms);
            table.Number((double?)move.Exposure);
            await table.EndRowAsync(cancellation);
        }
    }

    private async Task WriteFirmsAsync(string sheet, IAsyncEnumerable<Borrower> firms)
    {
        await StartAsync(
            sheet,
            "edrpou",
            "name",
            "kved",
            "previousGrade",
            "grade",
            "exposure",
            "assets",
            "watch",
            "reason"
        );
        await foreach (var firm in firms.WithCancellation(cancellation))
        {
            table.Code(firm.Edrpou);
            table.Text(firm.Name);
            table.Code(firm.Kved);
            table.Text(Name(firm.PreviousGrade));
            table.Text(Name(firm.Grade));
            table.Number((double?)firm.Exposure);
            table.Number(firm.Assets);
            table.Text(firm.Reason is { } reason ? headings.Word(reason.Code) : null);
            table.Text(firm.Reason?.Text);
            await table.EndRowAsync(cancellation);
        }
    }

    private string Name(GradeGroup group) => group <= GradeGroup.E ? group.ToString() : headings.Word(group);
}
