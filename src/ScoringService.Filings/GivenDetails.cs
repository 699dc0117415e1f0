using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings;

/// <summary>
/// The caller's details against a JSON or XML statement, which speaks for itself. They fill in who the firm is, and
/// any that says something else is named as not used.
/// </summary>
internal static class GivenDetails
{
    public static FilingRecord Against(this FilingRecord record, ReadOptions options, Unit? unit = null)
    {
        if (options.Details.Count == 0 || record.Statement is not { } statement)
            return record;

        var draft = options.NewDraft();
        draft.End = Section.Blank;
        draft.Set(Field.Year, draft.Year is null ? $"{statement.Year}" : null);
        var given = draft.Build()!;
        statement = statement with
        {
            Edrpou = statement.Edrpou ?? given.Edrpou,
            Name = statement.Name ?? given.Name,
            Kved = statement.Kved ?? given.Kved,

            // A balance sheet at two dates is not one of averages.
            Averaged = statement.Averaged || (given.Averaged && !statement.HasOpening),
        };

        (Field Field, object? Given, object? Stated)[] details =
        [
            (Field.Edrpou, given.Edrpou, statement.Edrpou),
            (Field.Kved, given.Kved, statement.Kved),
            (Field.Year, given.Year, statement.Year),
            (Field.Months, given.Months, statement.Months),
            (Field.Form, given.Form, statement.FormInEffect),
            (Field.Unit, draft.Unit, unit ?? Unit.Thousands),
            (Field.Balances, draft.Balances, statement.Averaged ? BalanceKind.Averages : BalanceKind.Closing),
        ];
        var notes = details
            .Where(detail => options.Details.ContainsKey(detail.Field) && !Equals(detail.Given, detail.Stated))
            .Select(detail => new Message(
                "reading.detailNotUsed",
                ("name", detail.Field),
                ("given", detail.Given),
                ("stated", detail.Stated)
            )
            {
                Code = "queryIgnored",
            });
        return record with { Statement = statement, Notes = [.. record.Notes, .. notes] };
    }
}
