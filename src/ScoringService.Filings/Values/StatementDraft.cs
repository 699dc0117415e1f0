using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>A statement's fields other than its amounts.</summary>
public enum Field
{
    Edrpou,
    Name,
    Kved,
    Year,
    Months,
    Form,
    InflationPercent,
    Unit,
    Consolidated,
    Balances,
}

/// <summary>
/// Collects a statement field by field, with every fault found, so that all formats apply the same rules.
/// </summary>
internal sealed class StatementDraft
{
    private const int MaxErrors = 20;

    private List<FieldError>? _errors;
    private Dictionary<string, Level>? _ratings;
    private string? _name;
    private Kved? _kved;
    private decimal? _inflation;

    public Edrpou? Edrpou { get; private set; }

    public int? Year { get; private set; }

    public int Months { get; private set; } = 12;

    public Form? Form { get; private set; }

    /// <summary>Null while nothing has said, which is the firm's own statement.</summary>
    public bool? Consolidated { get; set; }

    public BalanceKind? Balances { get; private set; }

    public Section? Start { get; set; }

    public Section? End { get; set; }

    public Section? Income { get; set; }

    public Section? PreviousIncome { get; set; }

    public Section? LastYearIncome { get; set; }

    /// <summary>What all the sections are in, until <see cref="Build"/>. Null is thousands.</summary>
    public Unit? Unit { get; set; }

    /// <summary>The unit of amounts that were not given in thousands.</summary>
    public Unit? ConvertedFrom
    {
        get => Unit is null or Values.Unit.Thousands ? field : Unit;
        private set;
    }

    public IReadOnlyList<FieldError> Errors => _errors ?? (IReadOnlyList<FieldError>)[];

    /// <summary>True once further errors are no longer kept, and so need no costly wording.</summary>
    public bool IsFull => Errors.Count >= MaxErrors;

    public void Fail(string path, Message message)
    {
        if (IsFull)
            return;
        _errors ??= [];
        _errors.Add(new FieldError(path, message));
    }

    /// <summary>Blank text leaves the field as it was.</summary>
    public void Set(Field field, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text) && Read(field, text.Trim()) is { } error)
            Fail(field.CamelCase(), error);
    }

    /// <summary>For a table whose amounts differ in unit, and are converted one by one.</summary>
    public ParsedAmount ToThousands(Unit unit, SectionKey key, ParsedAmount amount)
    {
        if (unit != Values.Unit.Thousands && amount.Value is not null)
            ConvertedFrom = unit;
        return unit.ToThousands(key, amount);
    }

    public void Rate(string key, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return;
        if (Wording.ParseName<Level>(text.Trim().Replace(" ", "", StringComparison.Ordinal)) is { } level)
        {
            _ratings ??= [];
            _ratings[key] = level;
        }
        else
        {
            Fail($"ratings.{key}", new Message("draft.badRating", ("text", text), ("levels", Wording.Names<Level>())));
        }
    }

    /// <summary>Null when there are <see cref="Errors"/>.</summary>
    public Statement? Build()
    {
        if (Year is null && !Errors.Any(error => error.Path == "year"))
            Fail("year", new Message("draft.noYear"));
        if (End is null && !Errors.Any(error => error.Path is "balance" or "balance.end"))
            Fail("balance.end", new Message("draft.noClosingBalance"));
        var unit = Unit ?? Values.Unit.Thousands;
        var hasFittingIncome = unit.Fits(Income) && unit.Fits(PreviousIncome) && unit.Fits(LastYearIncome);
        if (!(unit.Fits(Start) && unit.Fits(End) && hasFittingIncome))
            Fail("unit", AmountText.TooLarge);
        if (LastYearIncome is { IsAllZero: false } && Months >= 12 && !Errors.Any(error => error.Path == "months"))
            Fail("lastYearIncome", new Message("draft.lastYearOfYear"));
        if (_errors is not null)
            return null;
        return new Statement
        {
            Edrpou = Edrpou,
            Name = _name,
            Kved = _kved,
            Year = Year!.Value,
            Months = Months,
            Form = Form,
            Consolidated = Consolidated == true,
            Averaged = Balances == BalanceKind.Averages,
            Start = Start is { Entries.IsEmpty: false } ? unit.ToThousands(Start) : null,
            End = unit.ToThousands(End)!,
            Income = unit.ToThousands(Income),

            // A firm in its first year leaves this column blank, or its software fills it with zeros.
            PreviousIncome = PreviousIncome is { IsAllZero: false } ? unit.ToThousands(PreviousIncome) : null,
            LastYearIncome = LastYearIncome is { IsAllZero: false } ? unit.ToThousands(LastYearIncome) : null,
            InflationPercent = _inflation,
            Ratings = _ratings,
        };
    }

    private Message? Read(Field field, string text) =>
        field switch
        {
            Field.Edrpou => ReadEdrpou(text),
            Field.Name => ReadName(text),
            Field.Kved => Kved.Read(text, out _kved),
            Field.Year => ReadYear(text),
            Field.Months => ReadMonths(text),
            Field.Form => ReadForm(text),
            Field.Unit => ReadUnit(text),
            Field.Consolidated => ReadConsolidated(text),
            Field.Balances => ReadBalances(text),
            _ => ReadInflation(text),
        };

    private Message? ReadEdrpou(string text)
    {
        var fault = Core.Statements.Edrpou.Read(WithoutZeroFraction(text), out var code);
        Edrpou = fault is null ? code : null;
        return fault;
    }

    private Message? ReadName(string text)
    {
        _name = text;
        return EnterpriseName.Fault(text);
    }

    private Message? ReadYear(string text)
    {
        var year = Whole(text);
        Year = year is >= Statement.FirstYear and <= Statement.LastYear ? year : null;
        if (Year is not null)
            return null;
        return new Message(
            "draft.badYear",
            ("text", text),
            ("first", Statement.FirstYear),
            ("last", Statement.LastYear)
        );
    }

    private Message? ReadMonths(string text)
    {
        Months = Whole(text);
        return Months is >= 1 and <= Statement.MaxMonths ? null : new Message("draft.badMonths", ("text", text));
    }

    private Message? ReadForm(string text)
    {
        Form = Wording.ParseName<Form>(text);
        return Form is null ? new Message("draft.badForm", ("text", text)) : null;
    }

    private Message? ReadUnit(string text)
    {
        Unit = Wording.ParseName<Unit>(text);
        return Unit is null ? new Message("draft.badUnit", ("text", text)) : null;
    }

    private Message? ReadConsolidated(string text)
    {
        Consolidated = YesOrNo.Read(text);
        return Consolidated is null ? new Message("draft.badConsolidated", ("text", text)) : null;
    }

    private Message? ReadBalances(string text)
    {
        Balances = Wording.ParseName<BalanceKind>(text);
        return Balances is null ? new Message("draft.badBalances", ("text", text)) : null;
    }

    private Message? ReadInflation(string text)
    {
        var amount = AmountText.ParseMachineText(text.TrimEnd('%'));
        _inflation = amount.Value;
        return _inflation is <= -100 or > 100_000 ? new Message("draft.badInflation") : amount.Error;
    }

    private static int Whole(string text) =>
        int.TryParse(WithoutZeroFraction(text), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : -1;

    /// <summary>Data tools write a whole number in a column with gaps as 2022.0.</summary>
    private static ReadOnlySpan<char> WithoutZeroFraction(ReadOnlySpan<char> text) =>
        text switch
        {
            [.. var whole, '.' or ',', '0'] => whole,
            [.. var whole, '.' or ',', '0', '0'] => whole,
            _ => text,
        };
}
