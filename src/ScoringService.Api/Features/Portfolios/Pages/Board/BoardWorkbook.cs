using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Core.Portfolios;
using ScoringService.Filings.Export;
using static ScoringService.Filings.Export.SheetNumber;

namespace ScoringService.Api.Features.Portfolios.Pages.Board;

/// <summary>A book's risk as sheets, with every loan. Amounts are numbers, in thousands of hryvnias.</summary>
internal sealed class BoardWorkbook(AssessedBook book, Language language)
{
    private BookRisk Risk => book.Risk;

    private string[] TotalHeadings =>
        Say(
            "board.borrowers",
            "board.loans",
            "board.exposure",
            "board.atDefault",
            "board.unsecured",
            "board.expectedLoss"
        );

    public ReportSheet[] Sheets() => [Summary(), Breakdowns(), Largest(), Change(), WatchList(), Overrides(), Loans()];

    private static SheetNumber Money(decimal? thousands) => Amount((double?)thousands);

    private static object?[] CellsOf(RiskTotal total) =>
        [
            Count(total.Borrowers),
            Count(total.Loans),
            Money(total.Exposure),
            Money(total.ExposureAtDefault),
            Money(total.Unsecured),
            Money(total.ExpectedLoss),
        ];

    private string[] Say(params string[] keys) => Array.ConvertAll(keys, key => language.Say(key));

    private string NameOf(FinalGrade grade) => BookWords.Grade(grade.Key()).In(language);

    private string? DateOf(DateOnly? date) => date is null ? null : language.Format(date, HoleStyle.Date);

    private ReportedReview? ReviewOf(WatchEntry entry) => book.Reviews.GetValueOrDefault($"{entry.Borrower.Edrpou}");

    private ReportSheet Summary()
    {
        var sheet = new ReportSheet(language.Say("board.overview"), 36, 18, 100);
        sheet.AddHeading(language.Say("book.label"), null, Risk.Book);
        sheet.Add(language.Say("board.date"), null, BookWords.Dates(Risk).In(language));
        sheet.Add(null, null, BookWords.Status(Risk, language));
        sheet.AddHeading(language.Say("heading.total"), null, language.Say("board.allInThousands"));
        foreach (var (heading, figure) in TotalHeadings.Zip(CellsOf(Risk.Total)))
            sheet.Add(heading, figure);
        sheet.Add(language.Say("board.defaultShare"), Percent((double)Risk.DefaultShare));
        if (Risk.Tier1Capital is { } capital)
            sheet.Add(language.Say("policy.capital"), Money(capital));
        sheet.AddHeading(language.Say("heading.warnings"));
        foreach (var caution in book.Notices.Concat(book.Warnings))
            sheet.Add(null, null, caution.In(language));
        sheet.Add();
        sheet.Add(null, null, language.Say("board.method"));
        return sheet;
    }

    private ReportSheet Breakdowns()
    {
        var sheet = new ReportSheet(language.Say("board.breakdowns"), 44, 16);
        SheetNumber ShareOf(RiskTotal part) =>
            Percent((double)LargeExposure.ShareOf(part.Exposure, Risk.Total.Exposure));
        foreach (var named in BookWords.Breakdowns.Values)
        {
            sheet.AddHeading([named.Name.In(language), .. TotalHeadings, language.Say("heading.share")]);
            foreach (var row in named.RowsIn(Risk))
                sheet.Add([named.NameOfRow(row.Key).In(language).Capitalized(), .. CellsOf(row), ShareOf(row)]);
            sheet.Add([language.Say("heading.total"), .. CellsOf(Risk.Total), ShareOf(Risk.Total)]);
        }

        sheet.AddHeading(
            Say("board.disagreements", "heading.edrpou", "board.finalGrade", "board.class", "board.exposure")
        );
        foreach (var firm in Disagreement.Among(book.Borrowers))
            sheet.Add(firm.Name, firm.Edrpou, NameOf(firm.FinalGrade), firm.RegulatoryClass, Money(firm.Exposure));
        return sheet;
    }

    private ReportSheet Largest()
    {
        var sheet = new ReportSheet(language.Say("board.largest"), 44, 16);
        sheet.AddHeading([
            .. Say("board.groupOrBorrower", "heading.edrpou", "board.finalGrade"),
            .. TotalHeadings,
            .. Say("heading.share", "board.ofCapital"),
        ]);
        foreach (var large in Risk.Largest)
        {
            object?[] shares = [Percent((double)large.Share), Percent((double?)large.ShareOfTier1Capital)];
            sheet.Add([large.Name, large.Edrpou, NameOf(large.FinalGrade), .. CellsOf(large), .. shares]);
        }

        return sheet;
    }

    private ReportSheet Change()
    {
        var sheet = new ReportSheet(language.Say("board.change"), 44, 16);
        if (Risk.Change is not { } change)
        {
            sheet.Add(language.Say("board.noChange"));
            return sheet;
        }

        sheet.AddHeading([null, .. TotalHeadings, language.Say("board.borrowersMoved")]);
        sheet.Add([DateOf(change.Since), .. CellsOf(change.Before)]);
        foreach (var (_, name, part) in BookWords.PartsOf(change))
            sheet.Add([name.In(language), .. CellsOf(part), Count(part.Count)]);
        sheet.Add([DateOf(Risk.AsOf), .. CellsOf(Risk.Total)]);
        sheet.AddHeading(Say("heading.sheetGradeMoves", "board.borrowers", "board.exposure"));
        foreach (var move in change.Moves)
        {
            var name = language.Say("portfolio.move", ("from", NameOf(move.From)), ("to", NameOf(move.To)));
            sheet.Add(name, Count(move.Borrowers), Money(move.Exposure));
        }

        return sheet;
    }

    private ReportSheet WatchList()
    {
        var sheet = ListSheet(language.Say("heading.watch"), 12, 44, 14, 16, 16, 80, 44, 80);
        sheet.AddHeading(
            Say(
                "heading.edrpou",
                "heading.name",
                "board.finalGrade",
                "board.exposure",
                "board.expectedLoss",
                "watch.why",
                "board.review",
                "board.note"
            )
        );
        sheet.List = book.Watched.Select(entry =>
            (object?[])
                [
                    entry.Borrower.Edrpou.ToString(),
                    entry.Borrower.Name,
                    NameOf(entry.Borrower.FinalGrade),
                    Money(entry.Borrower.Exposure),
                    Money(entry.Borrower.ExpectedLoss),
                    BookWords.Reasons(entry).In(language),
                    BookWords.Status(ReviewOf(entry), language),
                    ReviewOf(entry)?.Note,
                ]
        );
        return sheet;
    }

    private ReportSheet Loans()
    {
        (string Heading, Func<BorrowerRisk, LoanRisk, object?> Cell)[] columns =
        [
            ("heading.edrpou", (firm, _) => firm.Edrpou.ToString()),
            ("heading.name", (firm, _) => firm.Name),
            ("board.loan", (_, loan) => loan.Terms.Loan),
            ("board.group", (firm, _) => firm.Group),
            ("heading.kved", (firm, _) => firm.Kved),
            ("board.currency", (_, loan) => loan.Terms.Currency),
            ("board.daysPastDue", (_, loan) => loan.Terms.DaysPastDue),
            ("board.restructured", (_, loan) => loan.Terms.Restructured ? 1 : 0),
            ("board.class", (_, loan) => loan.Terms.RegulatoryClass),
            ("board.periodEnd", (firm, _) => DateOf(firm.Model.Source?.Period.End)),
            ("board.modelGrade", (firm, _) => NameOf(firm.Grade)),
            ("board.finalGrade", (firm, _) => NameOf(firm.FinalGrade)),
            ("board.probability", (firm, _) => Probability((double)firm.Final.DefaultProbability)),
            ("board.exposure", (_, loan) => Money(loan.Terms.Exposure)),
            ("board.undrawn", (_, loan) => Money(loan.Terms.Undrawn)),
            ("board.atDefault", (_, loan) => Money(loan.Loss.ExposureAtDefault)),
            ("board.counted", (_, loan) => Money(loan.Loss.Counted)),
            ("board.unsecured", (_, loan) => Money(loan.Loss.Unsecured)),
            ("board.lossAtDefault", (_, loan) => Money(loan.Loss.LossAtDefault)),
            ("board.expectedLoss", (_, loan) => Money(loan.Loss.Expected)),
            ("board.why", (firm, _) => RiskWords.Explain(firm).In(language)),
        ];
        var sheet = ListSheet(language.Say("board.loans"), 12, 44, 16);
        sheet.AddHeading(Say([.. columns.Select(column => column.Heading)]));
        sheet.List = book.Loans.Select(row => Array.ConvertAll(columns, column => column.Cell(row.Borrower, row.Loan)));
        return sheet;
    }

    private ReportSheet Overrides()
    {
        (string Heading, Func<OverriddenBorrower, object?> Cell)[] columns =
        [
            ("heading.edrpou", one => one.Edrpou),
            ("heading.name", one => one.Name),
            ("board.finalGrade", one => NameOf(one.FinalGrade)),
            ("board.modelGrade", one => NameOf(one.Grade)),
            ("override.grade", one => NameOf(one.OverrideGrade)),
            ("override.until", one => DateOf(one.Until)),
            ("board.exposure", one => Money(one.Exposure)),
            ("approvals.author", one => language.Author(one.CreatedBy)),
            ("override.decision", one => BookWords.Approval(one).In(language)),
            ("override.reason", one => one.Reason),
        ];
        var sheet = ListSheet(language.Say("override.title"), 12, 44, 14, 14, 14, 14, 16, 36, 52, 80);
        sheet.AddHeading(Say([.. columns.Select(column => column.Heading)]));
        sheet.List = book.Overridden.Select(one => Array.ConvertAll(columns, column => column.Cell(one)));
        return sheet;
    }

    /// <summary>A long list is often copied out alone, so it says what it is of.</summary>
    private ReportSheet ListSheet(string name, params int[] widths)
    {
        var sheet = new ReportSheet(name, widths);
        sheet.Add($"{Risk.Book} · {BookWords.Dates(Risk).In(language)} · {language.Say("board.inThousands")}");
        foreach (var notice in book.Notices)
            sheet.Add(notice.In(language));
        return sheet;
    }
}
