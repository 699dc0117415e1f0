using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>What the rows above a table say of its firm, period, unit and form.</summary>
internal sealed partial class FormTitle
{
    public Firm Firm { get; set; } = Firm.Unknown;

    public StatedPeriod? Period { get; set; }

    /// <summary>From the date box, which some fill with the day of filing, so it yields to anything else.</summary>
    public StatedPeriod? BoxedPeriod { get; set; }

    /// <summary>A row that speaks of a period and was not understood.</summary>
    public string? UnclearPeriod { get; set; }

    /// <summary>Set when the title contradicts itself about the period.</summary>
    public Message? PeriodFault { get; set; }

    /// <summary>Set when the title gives two codes.</summary>
    public Message? FirmFault { get; set; }

    public StatedUnit? Unit { get; set; }

    public Form? Form { get; set; }

    /// <summary>Null when it does not say whether the forms are the group's or the firm's own.</summary>
    public bool? IsConsolidated { get; set; }

    /// <summary>True when that was said of all the forms below, as by "Консолідована фінансова звітність".</summary>
    public bool HeadsAllForms { get; set; }

    public bool IsPlan { get; set; }

    public bool NamesIncome { get; private set; }

    public bool NamesForm { get; private set; }

    /// <summary>False for an unclear period that is only a run of years, such as "за 2022-2024 роки".</summary>
    public bool MayBeInterim => UnclearPeriod is { } text && PartOfYear().IsMatch(text);

    public bool SaysAnything =>
        Firm.IsKnown || Period is not null || Unit is not null || NamesForm || IsConsolidated is not null;

    /// <summary>True when both are the group's, or neither is.</summary>
    public bool IsOfSameKind(FormTitle other) => IsConsolidated == true == (other.IsConsolidated == true);

    public static FormTitle Of(IEnumerable<Row> rows)
    {
        var title = new FormTitle();
        foreach (var row in rows)
            title.Read(row.Cells);
        return title;
    }

    /// <summary>A name such as "2024", "ТОВ Ромашка", "12345678" or "План".</summary>
    public static FormTitle OfSheet(string? name)
    {
        var title = new FormTitle();
        title.Read([new Cell((name ?? "").Replace('_', ' '))]);
        var code = WholeCode().Match(name ?? "");
        if (code.Success && Edrpou.Read(code.Value, out _) is null)
            title.SetCode(code.Value);
        title.HeadsAllForms = title.IsConsolidated is not null;
        return title;
    }

    /// <summary>True for a row whose numbers are a title's: codes, dates, a phone or the head count.</summary>
    public static bool Explains(Row row)
    {
        var title = Of([row]);
        static bool IsPartOfDate(Cell cell) =>
            int.TryParse(Headings.WithoutNumberFormat(cell.Text), out var number)
            && number is > 0 and <= 31 or >= Statement.FirstYear and <= Statement.LastYear;
        return title
                is { NamesForm: true }
                    or { BoxedPeriod: not null }
                    or { Firm: { Code: not null } or { Name: not null } or { Kved: not null } }
            || (title.Period is not null && row.Cells.Where(cell => cell.HoldsAmount).All(IsPartOfDate))
            || row.Cells.Any(cell => Particulars().IsMatch(Words.Of(cell.Text)));
    }

    /// <summary>True for a row that is surely a title, and no label that happens to hold a name or a year.</summary>
    public static bool IsPlainTitle(Row row)
    {
        var text = string.Join(' ', row.Cells.Select(cell => cell.Text));
        return Of([row]).Firm is { Code: not null } or { Name: not null }
            || UnitLabel().IsMatch(Words.Of(text))
            || ColumnHeading.Of(text).IsUnderstood;
    }

    public void Read(IEnumerable<Cell> row)
    {
        var cells = row.Where(cell => !cell.IsEmpty).ToList();
        ReadName(cells);
        var text = string.Join(' ', cells.Select(cell => Words.Of(Headings.WithoutNumberFormat(cell.Code))));
        if (text.Length > 1000)
            return;
        ReadCodes(ref text);
        if (DateBox().Match(text) is { Success: true } box)
        {
            var boxed = PeriodText.AtDate(Number(box, "day"), Number(box, "month"), Number(box, "year"));
            BoxedPeriod = boxed is { IsUnclear: false, Year: >= Statement.FirstYear } ? boxed : null;
            DateBox().Take(ref text);
        }

        if (FirmText.Take(ref text) is { } name)
            Firm = Firm.With(new Firm(NameKey: name));
        text = text.Trim(' ', '—', '–', '-', ',', '.');
        Form ??= FormText.SizeIn(text);
        NamesIncome |= FormText.NamesIncome(text);
        var namesForm = FormText.NamesIncome(text) || FormText.NamesBalance(text);
        NamesForm |= namesForm;
        if (!namesForm && Particulars().IsMatch(text) && !UnitLabel().IsMatch(text) && !PeriodLabel().IsMatch(text))
            return;

        if (FormText.ConsolidatedIn(text) is { } isConsolidated && (namesForm || IsConsolidated is null))
        {
            IsConsolidated = isConsolidated;
            HeadsAllForms |= !namesForm;
        }

        IsPlan |= FormText.NamesPlan(text);
        ReadPeriod(text, namesForm);
        ReadUnit(text);
    }

    private static int Number(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    /// <summary>Takes the name's cells out, since a name may hold any word or year.</summary>
    private void ReadName(List<Cell> cells)
    {
        for (var i = 0; i < cells.Count; i++)
        {
            var isLabel = Headings.FieldOf(cells[i]) == Field.Name && i + 1 < cells.Count;
            var name = isLabel ? cells[i + 1].Text : LabelledName().Match(cells[i].Text).Groups["name"].Value;
            var isCodeLabel = CodeLabel().IsMatch(Words.Of(name));
            if (name.Length == 0 || isCodeLabel || Headings.FieldOf(new Cell(name)) is not null)
                continue;
            Firm = Firm.With(new Firm(NameKey: FirmText.KeyOf(name), Name: name));
            cells.RemoveRange(i, isLabel ? 2 : 1);
            return;
        }
    }

    private void ReadCodes(ref string text)
    {
        foreach (var code in Code().Matches(text).Select(match => match.Groups["code"].Value))
            SetCode(code.Replace(" ", "", StringComparison.Ordinal));
        if (Industry().Match(text) is { Success: true } kved)
            Firm = Firm.With(new Firm(Kved: kved.Groups["kved"].Value));
        Code().Take(ref text);
        Industry().Take(ref text);
    }

    private void SetCode(string digits)
    {
        var code = digits.PadLeft(8, '0');
        if (Firm.Code is { } first && first != code)
            FirmFault = new Message("table.twoFirms", ("first", first), ("second", code));
        Firm = Firm.With(new Firm(code));
    }

    private void ReadPeriod(string text, bool namesForm)
    {
        var lead = Lead().Match(text);
        var phrase = FormNumber().Replace(lead.Success ? text[lead.Index..] : text, " ");
        Aside().Take(ref phrase);
        if (PeriodText.Take(ref phrase) is not { } period)
            return;

        // Without "на" or "за", a number may be anything, unless the row holds nothing else.
        var isTitle =
            lead.Success
            || namesForm
            || PeriodLabel().IsMatch(text)
            || period is { Year: not null, Months: > 0, IsDate: false };
        if (!isTitle && (period.IsUnclear || !ColumnHeading.Of(phrase).IsUnderstood))
            return;
        var isSpan = lead.Groups["span"].Success;
        if (period.IsUnclear || (isSpan && period is { SaysYear: true, IsDate: true, Months: < 12 }))
        {
            UnclearPeriod ??= text;
            return;
        }

        if (isSpan && period.Months is null)
            period = period with { Months = 12 };
        if (Period is { } earlier && earlier.Contradicts(period))
            PeriodFault = new Message("table.otherPeriodInTitle", ("text", text));
        if (period.Year is not null || period.Months is not null)
            Period = Period?.With(period) ?? period;
    }

    private void ReadUnit(string text)
    {
        var unit = UnitText.In(text);
        if (unit is null && UnitLabel().Match(text) is { Success: true } label && label.Groups["word"].Success)
            unit = StatedUnit.NotUnderstood(text);
        var isRemark = Unit is not null && text.Contains("копійк", StringComparison.Ordinal);
        if (unit is null || (isRemark && unit.Unit == Values.Unit.Hryvnias))
            return;
        Unit =
            Unit is null || Unit == unit ? unit : new StatedUnit(null, new Message("table.twoUnits", ("text", text)));
    }

    [GeneratedRegex(
        @"^(п[іi]дприємство|назва п[іi]дприємства)(: ?| (?=\S*[«""A-ZА-ЯІЇЄҐ]))(?<name>.+)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LabelledName();

    [GeneratedRegex(@"[єе][дг]рпоу?\b")]
    private static partial Regex CodeLabel();

    // The form has a box for each digit.
    [GeneratedRegex(
        @"\b([єе][дг]рпоу?|edrpou|tin|ідентифікаційний код( юридичної особи)?|код підприємства)[ :№)-]*"
            + @"(?<code>[0-9]( [0-9]){7,8}\b|[0-9]+)"
    )]
    private static partial Regex Code();

    [GeneratedRegex("(?<![0-9A-Za-z])[0-9]{8}(?![0-9])")]
    private static partial Regex WholeCode();

    [GeneratedRegex(@"\b(квед|kved):? (?<kved>[0-9]{1,2}([.,][0-9]{1,2})?)(?![0-9])")]
    private static partial Regex Industry();

    [GeneratedRegex(
        @"(дата ?\(рік,? місяць,? число\):?|^(коди )?дата:?|^коди|^) ?"
            + @"(?<year>20[0-9]{2})[ .|]+(?<month>[0-9]{1,2})[ .|]+(?<day>[0-9]{1,2})$"
    )]
    private static partial Regex DateBox();

    [GeneratedRegex(
        @"\b(наказ|положення|додаток|затвердж|адрес|телефон|вул\b|кількість працівник|чисельність"
            + @"|територія|організаційно|вид економ|орган\b"
            + @"|коатуу|катоттг|копфг|коду|споду|дкуд|керівник|бухгалтер|дата|складено|сформовано|надруковано|прийнят"
            + @"|підпис|стор\b|сторінка)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Particulars();

    [GeneratedRegex(
        @"\b((?<span>за|for)|на|з|as (of|at)) (?=[«""“]?([0-9]|[iіv]+\b"
            + @"|(рік|період|перш|друг|трет|четв|пів|три|шість|дев"
            + @"|дван|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|год|the|[iіv]+кв)))"
    )]
    private static partial Regex Lead();

    [GeneratedRegex(@"\bф(орма)?\.? ?[№n]? ?[12](к\b| ?[-–] ?\p{L}+)?|\b[12] ?[-–] ?мс?\b")]
    private static partial Regex FormNumber();

    [GeneratedRegex(@"\b(від|сформовано|надруковано|складено) [0-9.]+")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^((звітний )?період|звітна дата|дата балансу|period)\b")]
    private static partial Regex PeriodLabel();

    [GeneratedRegex(@"\b(кв\b|квартал|міс|півр|сезон|(лютий|\w+ень|листопад)\b)")]
    private static partial Regex PartOfYear();

    [GeneratedRegex(@"\b(одиниц[яі] виміру|од\. ?вим\w*|валюта звітності)\W*(?<word>\p{L})?")]
    private static partial Regex UnitLabel();
}
