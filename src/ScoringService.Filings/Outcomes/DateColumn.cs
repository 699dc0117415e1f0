using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Books;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Outcomes;

/// <summary>Chooses the column of the dates on which firms failed.</summary>
internal static partial class DateColumn
{
    public const string Field = "date";

    /// <summary>Null when the table has no dates. Throws when it has some and none clearly is it.</summary>
    public static ListColumn? In(ListTable table, ListColumn code)
    {
        if (table.Named(Field) is { } named)
            return named is [var only] ? only : throw new ListException(new Message("outcomeTable.oneDate"));

        var dated = table
            .Columns.Where(column => column != code)
            .Select(column => (Column: column, Words: Words.Bare(Words.Of(column.Heading))))
            .Where(one => SaysDate().IsMatch(one.Words) || HoldsDates(one.Column))
            .ToList();
        var failures = dated.FindAll(one => Failure().IsMatch(one.Words) && !OtherEvent().IsMatch(one.Words));
        if (failures.Count == 0)
            failures = dated.FindAll(one => one.Words is "date" or "дата");
        if (failures is [var (found, _)])
            return found;
        if (dated.Count == 0)
            return null;

        var rivals = (failures.Count > 0 ? failures : dated).Take(20).Select(one => one.Column).ToList();
        throw new ListException(
            new Message(
                "outcomeTable.whichDate",
                ("columns", rivals.ConvertAll(column => column.ToMessage())),
                ("letter", rivals[0].Letter)
            )
        );
    }

    /// <summary>A warning for what looks like a loan list: it has debts, and no word of failures.</summary>
    public static Message? Doubt(ListTable table, ListColumn date)
    {
        var titles = table.Titles.Select(row => row.Label).Append(table.Sheet ?? "");
        var texts = table.Columns.Select(column => column.Heading).Concat(titles);
        var debt = table.Columns.Find(column => ExposureHeading.Of(column.Heading).Meaning >= Meaning.Balance);
        return debt is null || table.Named(Field) is not null || texts.Any(text => Failure().IsMatch(Words.Of(text)))
            ? null
            : new Message("outcomeTable.loanList", ("date", date.ToMessage()), ("debt", debt.ToMessage()))
            {
                Code = "dateAssumed",
            };
    }

    /// <summary>A bare number is a date only under a heading that says so: «Сума дефолту» may look like one.</summary>
    private static bool HoldsDates(ListColumn column) =>
        column.Holds(
            cell => !cell.HoldsAmount && DateText.Read(cell.Code, DateOrder.DayFirst).Day is not null,
            share: 0.5
        );

    [GeneratedRegex(@"\bдат[аи]\b|date\b")]
    private static partial Regex SaysDate();

    [GeneratedRegex(
        @"(дефолт|банкр[уо]т|неплатоспромож|неспромож|провадженн|поді[яї]|default|bankrupt|insolven|fail|event|outcome)\w*"
    )]
    private static partial Regex Failure();

    [GeneratedRegex(@"вих[іо]д|закритт|заверш|припин|скасув|віднов|\b(cure|exit|end|clos|recover)")]
    private static partial Regex OtherEvent();
}
