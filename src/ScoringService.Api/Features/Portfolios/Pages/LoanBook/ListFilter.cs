using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>The loans behind a tile or a row of a table, with the heading of their list.</summary>
internal sealed record ListFilter(Message? Title, LoanFilter Loans)
{
    public const string Group = "group";
    public const string Change = "change";
    public const string Move = "move";
    public const string Disagreeing = "disagreement";
    public const string Overridden = "override";

    /// <summary>Its key is the later date.</summary>
    public const string Left = "left";

    public static ListFilter Of(BookListQuery query, BookRisk risk)
    {
        var key = query.Key ?? "";
        if (string.IsNullOrEmpty(query.By))
            return new ListFilter(null, LoanFilter.All);
        if (BookWords.Breakdowns.TryGetValue(query.By, out var named))
            return OfRows(named, key.Split(','), risk);
        return query.By switch
        {
            Group => new(new Message("board.ofGroup", ("name", key)), LoanFilter.OfGroup(key)),
            Change => OfChange(QueryParameters.Choice<ChangeKind>("key", key) ?? ChangeKind.New, risk),
            Move => OfMove(key),
            Disagreeing => new(
                new Message("board.disagreements"),
                LoanFilter.OfBorrowers(firm => Disagreement.Of(firm) is not null)
            ),
            Overridden => new(
                new Message("override.title"),
                LoanFilter.OfBorrowers(firm => firm.Conduct.Override is not null)
            ),
            _ => throw QueryParameters.NotOneOf(
                "by",
                query.By,
                [.. BookWords.Breakdowns.Keys, Group, Change, Move, Disagreeing, Overridden, Left]
            ),
        };
    }

    public static ListFilter AbsentFrom(AssessedBook later)
    {
        var stayed = later.Borrowers.Select(firm => firm.Edrpou).ToHashSet();
        return new(
            new Message("board.leftBy", ("date", later.Risk.SnapshotDate)),
            LoanFilter.OfBorrowers(firm => !stayed.Contains(firm.Edrpou))
        );
    }

    private static ListFilter OfRows(NamedBreakdown named, string[] keys, BookRisk risk)
    {
        // A link may outlive its row, and then lists nothing.
        var rows = named.RowsIn(risk).Select(row => row.Key).ToList();
        var names = keys.Select(key => rows.Contains(key) ? named.NameOfRow(key) : Message.Verbatim(key)).ToList();
        return new(
            new Message("board.ofRows", ("name", named.Name), ("rows", names)),
            LoanFilter.OfRows(named.Breakdown, keys)
        );
    }

    private static ListFilter OfChange(ChangeKind kind, BookRisk risk) =>
        risk.Change is { } change
            ? new(
                new Message(
                    "board.partSince",
                    ("part", BookWords.PartsOf(change).First(part => part.Key == kind.CamelCase()).Name),
                    ("date", change.Since)
                ),
                LoanFilter.OfChange(kind)
            )
            : new(new Message("board.noChange"), LoanFilter.OfBorrowers(_ => false));

    private static ListFilter OfMove(string key)
    {
        var grades = Array.ConvertAll(key.Split(','), name => QueryParameters.Choice<FinalGrade>("key", name));
        if (grades is not [{ } from, { } to])
            throw QueryParameters.NotOneOf("key", key, ["B,C"]);
        return new(
            new Message("portfolio.move", ("from", BookWords.Grade(from.Key())), ("to", BookWords.Grade(to.Key()))),
            LoanFilter.OfBorrowers(firm => firm.FinalGradeBefore == from && firm.FinalGrade == to)
        );
    }
}
