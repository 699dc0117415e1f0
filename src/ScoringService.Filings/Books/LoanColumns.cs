using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Finds the columns of a loan's details: by the caller's choice, or by their headings and first values.</summary>
internal sealed partial class LoanColumns
{
    private readonly ListTable _table;
    private readonly List<(ListColumn Column, string Words)> _free;
    private readonly Dictionary<string, List<ListColumn>> _taken = [];
    private readonly List<Message> _warnings = [];
    private readonly HashSet<ListColumn> _warnedOf = [];

    public LoanColumns(ListTable table, ListColumn code)
    {
        _table = table;
        var named = BookOptions.Fields.SelectMany(field => table.Named(field) ?? []).Append(code);
        _free = [.. table.Columns.Except(named).Select(column => (column, WordsOf(column.Heading)))];

        Take(LoanFields.CollateralCurrency, (_, words) => IsOfPledge(words) && SaysCurrency().IsMatch(words));

        // These come before the pledges, whose heading, without merged cells, may seem to reach over them.
        Take(LoanFields.Undrawn, (_, words) => Undrawn().IsMatch(words), IsAmount, InHryvnias);
        Take(LoanFields.DaysPastDue, IsDays, cell => LoanValues.ReadDays(cell, out _) is null);
        Take(LoanFields.Restructured, IsRestructured, cell => LoanValues.ReadRestructured(cell, out _) is null);
        Take(LoanFields.CollateralId, (_, words) => PledgeId().IsMatch(words));
        Take(LoanFields.CollateralValue, IsPledgeValue, IsAmount, PledgeValues);
        Take(LoanFields.CollateralKind, IsPledgeKind, choose: all => Prefer(all, SaysKind().IsMatch).Take(1));
        Take(LoanFields.RegulatoryClass, (_, words) => Class().IsMatch(words), IsClass);
        Take(LoanFields.Group, (_, words) => Group().IsMatch(words), cell => cell.Text is "1" || !IsYes(cell));
        Take(LoanFields.Loan, IsLoan, choose: all => all.Take(1));
        Take(LoanFields.Name, IsName, choose: all => Prefer(all, SaysName().IsMatch).Take(1));

        WarnOfUnread("book.unreadDays", LoanFields.DaysPastDue, MayBeDays);
        WarnOfUnread("book.unreadPledges", LoanFields.CollateralValue, MayBePledge);
        WarnOfUnread("book.unreadUndrawn", LoanFields.Undrawn, MayBeUndrawn);
    }

    public IEnumerable<(string Field, ListColumn Column)> Used =>
        _taken.SelectMany(taken => taken.Value.Select(column => (taken.Key, column)));

    public IReadOnlyList<Message> Warnings => _warnings;

    public List<ListColumn> this[string field] => _taken[field];

    /// <summary>True for a detail that is no amount, however much its numbers look like money or a currency's code.</summary>
    public bool IsText(ListColumn column) =>
        Used.Any(used => used.Column == column && used.Field is not (LoanFields.Undrawn or LoanFields.CollateralValue));

    public bool IsTaken(ListColumn column) => Used.Any(used => used.Column == column);

    public bool IsOfPledge(ListColumn column) =>
        BookColumns.IsOfCollateral(column)
        || Used.Any(used => used.Column == column && used.Field.StartsWith("collateral", StringComparison.Ordinal));

    private static string WordsOf(string heading) =>
        Words.Bare(Words.Of(CamelHump().Replace(heading, " ").Replace("№", " номер ").Replace("%", " частка ")));

    private static bool IsAmount(Cell cell) => BookColumns.IsAmount(cell);

    private static bool IsClass(Cell cell) => LoanValues.ReadClass(cell, out _) is null;

    private static bool IsYes(Cell cell) => YesOrNo.Read(cell.Text) == true;

    private static bool IsOfPledge(string words) => Pledge().IsMatch(words) && !NotOfPledge().IsMatch(words);

    private static bool IsPledgeValue(ListColumn column, string words) =>
        IsOfPledge(words)
        && !SaysKind().IsMatch(words)
        && (
            SaysValue().IsMatch(words)
            || (column.Holds(IsAmount, share: 0.5) && !column.Holds(cell => cell.Text is "0" or "1", share: 1))
        );

    private static bool IsPledgeKind(ListColumn column, string words) =>
        IsOfPledge(words) && !SaysValue().IsMatch(words) && !column.Holds(IsAmount, share: 0.5);

    private static bool IsDays(ListColumn column, string words) => Days().IsMatch(words) && !Past().IsMatch(words);

    private static bool IsRestructured(ListColumn column, string words) =>
        Restructured().IsMatch(words) && !SaysValue().IsMatch(words);

    private static bool IsName(ListColumn column, string words) =>
        Name().IsMatch(words) && !column.Holds(cell => !cell.Text.Any(char.IsLetter), share: 0.5);

    private static List<ListColumn> Prefer(List<ListColumn> all, Func<string, bool> test) =>
        Prefer(all, (ListColumn column) => test(WordsOf(column.Heading)));

    private static List<ListColumn> Prefer(List<ListColumn> all, Func<ListColumn, bool> test) =>
        all.FindAll(column => test(column)) is [_, ..] some ? some : all;

    /// <summary>A bare «Кредит» over numbers is an amount, unless another column plainly has what is owed.</summary>
    private bool IsLoan(ListColumn column, string words) =>
        words is "loan" or "кредит"
            ? column.Holds(cell => !IsAmount(cell), share: 0.5)
                || (
                    words == "loan"
                    && _table.Columns.Exists(other => ExposureHeading.Of(other.Heading).Meaning >= Meaning.Balance)
                )
            : Loan().IsMatch(words);

    /// <summary>Of one amount given twice, the one in hryvnias. A bare «Еквівалент» is of the amount to its left.</summary>
    private List<ListColumn> InHryvnias(List<ListColumn> all)
    {
        ListColumn OrEquivalent(ListColumn column) =>
            _table
                .Columns.Skip(column.Index + 1)
                .FirstOrDefault(next => !_taken[LoanFields.CollateralCurrency].Contains(next))
                is { } next
            && ExposureHeading.Of(next.Heading) is { IsEquivalent: true, IsClear: true, Meaning: Meaning.Unknown }
                ? next
                : column;
        return Prefer(all.ConvertAll(OrEquivalent), (ListColumn one) => ExposureHeading.Of(one.Heading).NamesHryvnia);
    }

    /// <summary>A column for each kind, or else one column. The policy's shares are of the market value.</summary>
    private List<ListColumn> PledgeValues(List<ListColumn> all)
    {
        var kinds = all.ConvertAll(column => PledgeKinds.Guess(column.Heading));
        return !kinds.Contains(null) && kinds.Distinct().Count() == all.Count
            ? all
            : Prefer(InHryvnias(all), MarketValue().IsMatch);
    }

    private void Take(
        string field,
        Func<ListColumn, string, bool> isHeaded,
        Func<Cell, bool>? fits = null,
        Func<List<ListColumn>, IEnumerable<ListColumn>>? choose = null
    )
    {
        if (_table.Named(field) is { } named)
        {
            _taken[field] =
                named.Count > 1 && !TakesSeveral(field, named)
                    ? throw new ListException(new Message("book.oneColumn", ("field", field)))
                    : named;
            return;
        }

        var headed = _free.Where(one => isHeaded(one.Column, one.Words)).Select(one => one.Column).ToList();
        if (headed.Count == 0)
        {
            headed =
            [
                .. _free.Select(one => one.Column).Where(one => InOneRow(one) is { } words && isHeaded(one, words)),
            ];
        }

        var fitting = headed.FindAll(column =>
            fits is null || column.Sample.Count == 0 || column.Heading == field || column.Holds(fits, share: 0.5)
        );
        fitting = Prefer(fitting, (ListColumn column) => !column.IsHidden);
        List<ListColumn> chosen = [.. fitting.Count > 0 && choose is not null ? choose(fitting) : fitting];
        if (chosen.Count > 1 && !TakesSeveral(field, chosen))
        {
            _warnings.Add(WarningOf("book.whichDetail", field, chosen));
            chosen = [];
        }
        else if (chosen.Count == 0 && headed.Count > 0)
        {
            _warnings.Add(WarningOf("book.oddDetail", field, headed));
        }

        _taken[field] = chosen;
        _free.RemoveAll(one => fitting.Contains(one.Column));
    }

    /// <summary>Arrears may be counted for the principal and for the interest, and the longer holds.</summary>
    private static bool TakesSeveral(string field, List<ListColumn> columns) =>
        field is LoanFields.DaysPastDue or LoanFields.Restructured
        || (
            field == LoanFields.CollateralValue
            && columns
                .DistinctBy(column => PledgeKinds.Guess(column.Heading))
                .Count(column => PledgeKinds.Guess(column.Heading) is not null) == columns.Count
        );

    private Message WarningOf(string key, string field, List<ListColumn> columns)
    {
        _warnedOf.UnionWith(columns);
        var named = columns.Take(10).Select(column => column.ToMessage()).ToList();
        return new Message(key, ("columns", named), ("field", field)) { Code = "detailsNotRead" };
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();

    [GeneratedRegex(@"\b(застав(а|и|ою|на|ної)|забезпеченн\w+|іпотеки|залога?|collaterals?|pledges?)\b")]
    private static partial Regex Pledge();

    [GeneratedRegex(
        @"\b(дат[аи]|коеф|частка|покритт(я|і) (кредиту|боргу)|рівень|заборг|борг|без|адрес|місц|страх|кількіст|наявн|ознак"
            + @"|статус|стан\b|заставодав|[єе]дрпоу|date|ratio|coverage|ltv|haircut|address|count|has|flag|status|exposure)"
    )]
    private static partial Regex NotOfPledge();

    [GeneratedRegex(@"^(?!.*(вартіст|сума|value|amount)).*\b(валюта|currency|ccy)\b")]
    private static partial Regex SaysCurrency();

    [GeneratedRegex(
        @"^(номер|код|id|ідентифікатор) (договору |предмета |обєкта )?(застави|забезпечення|іпотеки)$"
            + @"|^договір (застави|забезпечення|іпотеки)$|^(застава|забезпечення) (номер|код|id|договір)$"
            + @"|^(collateral|pledge) (id|no|number|ref|номер)$"
    )]
    private static partial Regex PledgeId();

    [GeneratedRegex(@"\b(вартіст|сум+а|оцінк|стоимост|заборг|борг|залиш|value|amount|valuation|balance)")]
    private static partial Regex SaysValue();

    [GeneratedRegex(@"\b(ринков|справедлив|оціночн|market|fair)")]
    private static partial Regex MarketValue();

    [GeneratedRegex(@"\b(вид|тип|категорія|kind|type)\b")]
    private static partial Regex SaysKind();

    [GeneratedRegex(
        @"^(?!.*(частка|ставка|коміс|резерв|fee|rate)).*\b(невибран|невикорист|неиспольз|невыбран|undrawn|unused|unutili[sz]ed"
            + @"|(вільний|доступний|залишок) ліміт|ліміт (вільний|доступний)|available (limit|credit)"
            + @"|зобовязання з кредитування)"
    )]
    private static partial Regex Undrawn();

    [GeneratedRegex(
        @"\bdpd\b|^(?=.*\b(дн(і|ів|ях|ей|и)?|days?)\b)(?!.*(\d|сума|amount)).*(простроч|просроч|past ?due|overdue|arrears|delinq)"
    )]
    private static partial Regex Days();

    [GeneratedRegex(@"\b(макс\w*|max\w*) .*\b(за|рік|12|ever|last)\b|\b(попередн|минул|previous|prior|bucket|кошик)")]
    private static partial Regex Past();

    [GeneratedRegex(@"^(?!.*(кількіст|вид|тип|count|type)).*(реструктур|restructur|forborne|forbearance)")]
    private static partial Regex Restructured();

    [GeneratedRegex(
        @"^(фінансовий |скоригований |regulatory |borrower |nbu )?(класс?|class)( (боржника|позичальника|контрагента|клієнта))?"
            + @"(( (за|згідно|з|постанов\w+|положенн\w+|номер|нбу|п|regulation))* ?(351|нбу))?$"
    )]
    private static partial Regex Class();

    [GeneratedRegex(
        @"^(назва |найменування |бізнес |borrower |business )?(груп[аи]|гпк|холдинг|group)"
            + @"( (пк|компаній|позичальник\w+|повязаних( \w+)?|під спільним контролем|name|of companies))?$"
    )]
    private static partial Regex Group();

    [GeneratedRegex(
        @"^(номер (та дата |і дата )?|n |no |id )?(кредитн\w+ )?(догов[іо]р[уа]?|дог|угод[аи]|контракту?)( номер)?$"
            + @"|^(номер|id|код) кредиту$|^(loan |credit )?(contract|agreement)( (id|no|number|ref|номер))?$"
            + @"|^(loan|facility) (id|no|number|ref|номер)$"
    )]
    private static partial Regex Loan();

    [GeneratedRegex(
        @"^(повн[ае] |коротк[ае] |скорочен[ае] )?(назва|найменування|наименование)"
            + @"( (позичальника|клієнта|боржника|контрагента|підприємства|компанії))?$"
            + @"|^(позичальник|клієнт|боржник|контрагент|підприємство|заемщик)( назва| найменування)?$"
            + @"|^(borrower|client|customer|company|firm|debtor)( name)?$|^name$"
    )]
    private static partial Regex Name();

    [GeneratedRegex("назва|найменування|name")]
    private static partial Regex SaysName();
}
