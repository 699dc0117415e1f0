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
}

/// <summary>Collects a statement field by field, with every fault found, so that all formats apply the same rules.</summary>
internal sealed class StatementDraft
{
    private const int MostErrors = 20;

    private List<FieldError>? _errors;
    private Dictionary<string, Level>? _ratings;
    private string? _name;
    private Kved? _kved;
    private int _months = 12;
    private Form? _form;
    private decimal? _inflation;

    public Edrpou? Edrpou { get; private set; }

    public int? Year { get; private set; }

    public Section? Start { get; set; }

    public Section? End { get; set; }

    public Section? Income { get; set; }

    public IReadOnlyList<FieldError> Errors => _errors ?? (IReadOnlyList<FieldError>)[];

    /// <summary>True once further errors are no longer kept, and so need no costly wording.</summary>
    public bool IsFull => Errors.Count >= MostErrors;

    public void Fail(string path, Message message)
    {
        if (!IsFull)
            (_errors ??= []).Add(new FieldError(path, message));
    }

    /// <summary>Blank text leaves the field as it was.</summary>
    public void Set(Field field, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text) && Read(field, text.Trim()) is { } error)
            Fail(field.CamelCase(), error);
    }

    public void Rate(string key, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return;
        if (Wording.ParseName<Level>(text.Trim().Replace(" ", "", StringComparison.Ordinal)) is { } level)
        {
            (_ratings ??= [])[key] = level;
        }
        else
        {
            Fail(
                $"ratings.{key}",
                $"{Spelling.Quote(text)} is not a rating: expected {string.Join(", ", Wording.Names<Level>())}."
            );
        }
    }

    /// <summary>Null when there are <see cref="Errors"/>.</summary>
    public Statement? Build()
    {
        if (Year is null && !Errors.Any(error => error.Path == "year"))
            Fail("year", "The year is required.");
        if (End is null && !Errors.Any(error => error.Path is "balance" or "balance.end"))
            Fail("balance.end", "The closing balance is required.");
        return _errors is not null
            ? null
            : new Statement
            {
                Edrpou = Edrpou,
                Name = _name,
                Kved = _kved,
                Year = Year!.Value,
                Months = _months,
                Form = _form,
                Start = Start is { Entries.IsEmpty: false } ? Start : null,
                End = End!,
                Income = Income,
                InflationPercent = _inflation,
                Ratings = _ratings,
            };
    }

    private string? Read(Field field, string text)
    {
        switch (field)
        {
            case Field.Edrpou:
                Edrpou = Core.Statements.Edrpou.TryParse(WithoutZeroFraction(text), out var edrpou, out var badCode)
                    ? edrpou
                    : null;
                return badCode;
            case Field.Name:
                _name = text;
                return EnterpriseName.Fault(text);
            case Field.Kved:
                return Kved.TryParse(text, out _kved, out var badKved) ? null : badKved;
            case Field.Year:
                Year = Whole(text) is >= Statement.FirstYear and <= Statement.LastYear and var year ? year : null;
                return Year is null
                    ? $"{Spelling.Quote(text)} is not a year from {Statement.FirstYear} to {Statement.LastYear}."
                    : null;
            case Field.Months:
                _months = Whole(text);
                return _months is 3 or 6 or 9 or 12
                    ? null
                    : $"{Spelling.Quote(text)} is not a period: expected 3, 6, 9 or 12 months.";
            case Field.Form:
                _form = Wording.ParseName<Form>(text);
                return _form is null ? $"{Spelling.Quote(text)} is not a form: expected full, small or micro." : null;
            default:
                var amount = AmountText.ParseMachineText(text.TrimEnd('%'));
                _inflation = amount.Value;
                return amount.Error
                    ?? (
                        _inflation is <= -100 or > 100_000
                            ? "Inflation is a percentage above -100 and up to 100,000."
                            : null
                    );
        }
    }

    private static int Whole(string text) =>
        int.TryParse(WithoutZeroFraction(text), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : -1;

    /// <summary>Data tools write a whole number in a column with gaps as 2022.0.</summary>
    private static ReadOnlySpan<char> WithoutZeroFraction(ReadOnlySpan<char> text) =>
        text is [.. var whole, '.' or ',', '0'] ? whole
        : text is [.. var digits, '.' or ',', '0', '0'] ? digits
        : text;
}
