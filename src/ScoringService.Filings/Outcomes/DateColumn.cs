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
    public static ListColumn? In(ListTable table, ListColumn code, FailureKind kind)
    {
        if (table.Named(Field) is { } named)
            return named is [var only] ? only : throw new ListException(new Message("outcomeTable.oneDate"));

        var dated = table
            .Columns.Where(column => column != code)
            .Select(column => (Column: column, Words: Words.Bare(Words.Of(column.Heading))))
            .Where(one => SaysDate().IsMatch(one.Words) || HoldsDates(one.Column))
            .ToList();
        var failures = dated.FindAll(one => Failure().IsMatch(one.Words) && !OtherEvent().IsMatch(one.Words));
        if (kind == FailureKind.Default && failures.Exists(one => Default().IsMatch(one.Words)))
            failures.RemoveAll(one => !Default().IsMatch(one.Words));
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

    /// <summary>
    /// The column of the dates on which cases were closed or defaults cured, if it has one. A firm's own end, or a
    /// contract's, is neither.
    /// </summary>
    public static ListColumn? EndIn(ListTable table, ListColumn date, FailureKind kind)
    {
        if (table.Named(kind.EndField()) is { } named)
        {
            return named.Count < 2
                ? named.FirstOrDefault()
                : throw new ListException(new Message("outcomeTable.oneDate"));
        }
        var heading = kind == FailureKind.Default ? Cured() : Closed();
        return table.Columns.Find(column =>
            column != date
            && heading.IsMatch(Words.Bare(Words.Of(column.Heading)))
            && (column.Sample.Count == 0 || column.Holds(IsDate, share: 0.5))
        );
    }

    /// <summary>A warning for defaults that are sent as bankruptcies, which would mark their firms everywhere.</summary>
    public static Message? OfOtherKind(ListColumn date, FailureKind kind) =>
        kind == FailureKind.Bankruptcy && Default().IsMatch(Words.Of(date.Heading))
            ? new Message("outcomeTable.areDefaults", ("column", date.ToMessage())) { Code = "defaultsAsBankruptcies" }
            : null;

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
        column.Holds(cell => !cell.HoldsAmount && IsDate(cell), share: 0.5);

    private static bool IsDate(Cell cell) => DateText.Read(cell.Code, DateOrder.DayFirst).Day is not null;

    [GeneratedRegex("дефолт|default")]
    private static partial Regex Default();

    [GeneratedRegex(
        @"^(дата )?(вих[іо]д\w* (з|із|зі) (стану )?дефолту|(закінченн|завершенн|припиненн|усуненн|скасуванн|знятт|закритт)я( \w+)? дефолту"
            + @"|одужання|оздоровлення|відновлення( платоспроможності)?|виходу)$"
            + @"|^(date (of )?)?(default )?(cured?|default end)( ?(on|date))?$"
    )]
    private static partial Regex Cured();

    [GeneratedRegex(
        @"^(дата )?(закритт[яі]|закрито)( (провадження|справи)( у справі)?( про банкрутство)?)?$|^(провадження|справу) закрито$"
            + @"|^(date )?(case )?(closed|closing|closure)( ?(on|date))?$"
    )]
    private static partial Regex Closed();

    [GeneratedRegex(@"\bдат[аи]\b|date\b")]
    private static partial Regex SaysDate();

    [GeneratedRegex(
        @"(дефолт|банкр[уо]т|неплатоспромож|неспромож|провадженн|поді[яї]|default|bankrupt|insolven|fail|event|outcome)\w*"
    )]
    private static partial Regex Failure();

    [GeneratedRegex(@"вих[іо]д|закритт|заверш|припин|скасув|віднов|закінч|усунен|знятт|\b(cure|exit|end|clos|recover)")]
    private static partial Regex OtherEvent();
}
