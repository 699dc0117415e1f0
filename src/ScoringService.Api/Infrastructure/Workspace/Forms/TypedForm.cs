using System.Globalization;
using Microsoft.Extensions.Primitives;
using ScoringService.Core.Statements;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Infrastructure.Workspace.Forms;

/// <summary>What was typed into a form, kept as text so that it can be shown again beside its mistakes.</summary>
public sealed class TypedForm
{
    private readonly Dictionary<string, string> _texts = [];
    private readonly List<FieldError> _errors = [];

    /// <summary>From a query or a posted form. Of a repeated field the last value counts.</summary>
    public TypedForm(IEnumerable<KeyValuePair<string, StringValues>>? fields = null)
    {
        foreach (var (name, values) in fields ?? [])
            _texts[name] = values.LastOrDefault()?.Trim() ?? "";
    }

    /// <summary>Each has its field's name for a path, or $ when it is about the form as a whole.</summary>
    public IReadOnlyList<FieldError> Errors => _errors;

    public bool IsValid => _errors.Count == 0;

    public IEnumerable<string> Names => _texts.Keys;

    /// <summary>Empty for a field that was left blank or not sent.</summary>
    public string this[string name]
    {
        get => _texts.GetValueOrDefault(name, "");
        set => _texts[name] = value;
    }

    public void Fail(string name, Message fault) => _errors.Add(new FieldError(name, fault));

    public Message? FaultIn(string name) => _errors.Find(error => error.Path == name)?.Message;

    /// <summary>Marks those of these fields that are blank.</summary>
    public void Require(params IEnumerable<string> names)
    {
        foreach (var name in names.Where(name => this[name].Length == 0))
            Fail(name, new Message("field.required"));
    }

    /// <summary>Null when the field is blank, or is wrong and now marked so.</summary>
    public int? WholeNumber(string name, int least, int most)
    {
        if (this[name].Length == 0)
            return null;
        if (int.TryParse(this[name], CultureInfo.InvariantCulture, out var number) && number >= least && number <= most)
            return number;
        Fail(name, new Message("field.wholeNumber", ("least", least), ("most", most)));
        return null;
    }

    /// <summary>A rate or a ratio has no thousands, so either mark is the decimal one.</summary>
    public decimal? Number(string name)
    {
        if (this[name] is "")
            return null;
        var text = this[name].TrimEnd('%', ' ').Replace(',', '.').Replace('−', '-');
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowLeadingSign;
        if (decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out var number))
            return number;
        Fail(name, new Message("loan.notANumber"));
        return null;
    }

    /// <summary>As a date control sends it. Null when the field is blank, or is wrong and now marked so.</summary>
    public DateOnly? Date(string name)
    {
        if (this[name].Length == 0)
            return null;
        if (QueryParameters.IsDate(this[name], out var date))
            return date;
        Fail(name, new Message("outcomeList.badDate", ("year", Statement.FirstYear)));
        return null;
    }

    /// <summary>A number as people write it. Null when the field is blank, or is wrong and now marked so.</summary>
    public decimal? Amount(string name)
    {
        if (TypedAmount.Read(this[name], out var amount) is { } fault)
            Fail(name, fault);
        return amount;
    }
}
