using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Drafts;

/// <summary>A statement as the named texts of a form, and back, with nothing lost on the way.</summary>
public static class StatementFields
{
    /// <summary>Filled when the statement did not name its form, and its lines chose one.</summary>
    public const string FormIsInferred = "formInferred";

    /// <summary>Filled for the statement of a group.</summary>
    public const string Consolidated = "consolidated";

    /// <summary>Names a <see cref="BalanceKind"/>. It is blank for closing balances.</summary>
    public const string Balances = "balances";

    public const string Ticked = "true";

    private const string RatingPrefix = "ratings.";

    private static readonly Field[] Details = [.. Enum.GetValues<Field>().Where(field => field != Field.Unit)];

    public static string Rating(string key) => RatingPrefix + key;

    /// <summary>Null when there are errors, whose paths are the names of fields.</summary>
    /// <param name="textOf">Gives a field's text, which is empty for a blank.</param>
    /// <param name="ratingKeys">The ratings to look for.</param>
    /// <param name="errors">What is wrong, in the form's order.</param>
    public static Statement? Read(
        Func<string, string> textOf,
        IEnumerable<string> ratingKeys,
        out IReadOnlyList<FieldError> errors
    )
    {
        var draft = ReadDetails(textOf);
        if (textOf("year").Length == 0)
            draft.Fail("year", new Message("draft.noYear"));
        var sections = new SectionDrafts(draft) { IsVerbatim = true };
        foreach (var half in FormHalf.Both)
            ReadAmounts(half, textOf, draft, sections);
        foreach (var key in ratingKeys)
            draft.Rate(key, textOf(Rating(key)));

        var statement = sections.Build();
        errors =
        [
            .. draft.Errors.Select(error => error.Path == "balance.end" ? error with { Path = "end.1300" } : error),
        ];
        if (statement is null || textOf(FormIsInferred).Length == 0)
            return statement;
        var unnamed = statement with { Form = null };
        return unnamed.FormInEffect == statement.Form ? unnamed : statement;
    }

    /// <summary>The fields that are not blank.</summary>
    public static Dictionary<string, string> Write(Statement statement, Language language)
    {
        Dictionary<string, string?> fields = new()
        {
            ["edrpou"] = statement.Edrpou?.ToString(),

            // A browser would drop a line break, and join the words around it.
            ["name"] = statement.Name?.ReplaceLineEndings(" "),
            ["kved"] = statement.Kved?.ToString(),
            ["year"] = statement.Year.ToString(CultureInfo.InvariantCulture),
            ["months"] = statement.Months.ToString(CultureInfo.InvariantCulture),
            ["form"] = statement.FormInEffect.CamelCase(),
            [Consolidated] = statement.Consolidated ? Ticked : null,
            [Balances] = statement.Averaged ? BalanceKind.Averages.CamelCase() : null,
            [FormIsInferred] = statement.Form is null ? Ticked : null,
            ["inflationPercent"] = statement.InflationPercent is { } percent ? TextOf(percent, language) : null,
        };
        foreach (var (key, level) in statement.Ratings ?? new Dictionary<string, Level>())
            fields[Rating(key)] = level.CamelCase();
        foreach (var half in FormHalf.Both)
        {
            fields[half.FiledBlank] = SectionOf(statement, half.Main) is { Entries.IsEmpty: true } ? Ticked : null;
            foreach (var part in half.Parts)
            {
                foreach (var entry in (SectionOf(statement, part) ?? Section.Blank).Entries)
                    fields[FormHalf.Cell(part.CamelCase(), entry.Key)] = TextOf(entry.Amount, language);
            }
        }

        return fields.Where(field => field.Value is not null).ToDictionary(field => field.Key, field => field.Value!);
    }

    /// <summary>True when two statements fill the form in the same way.</summary>
    public static bool AreAlike(Statement one, Statement other) =>
        Write(one, Language.En).ToHashSet().SetEquals(Write(other, Language.En));

    /// <summary>True when two texts of a cell are one amount, or are both blank.</summary>
    public static bool AreOneAmount(string one, string other) =>
        TypedAmount.Read(one, out var first) is null
        && TypedAmount.Read(other, out var second) is null
        && first == second;

    internal static StatementDraft ReadDetails(Func<string, string> textOf)
    {
        var draft = new StatementDraft();
        foreach (var field in Details)
            draft.Set(field, textOf(field.CamelCase()));
        return draft;
    }

    private static void ReadAmounts(
        FormHalf half,
        Func<string, string> textOf,
        StatementDraft draft,
        SectionDrafts sections
    )
    {
        if (textOf(half.FiledBlank).Length > 0)
            sections.Open(half.Main);
        foreach (var (part, key) in half.Parts.SelectMany(part => half.Keys.Select(key => (part, key))))
        {
            var cell = FormHalf.Cell(part.CamelCase(), key);
            var text = textOf(cell);
            var fault = TypedAmount.Read(text, out var amount);
            if (fault is null && amount is null)
                continue;

            // The form prints brackets around these lines to show that they are subtracted.
            if (Lines.IsBracketed(key.Number) && text.StartsWith('('))
                amount = -amount;
            if (sections.Add(part, key, new ParsedAmount(amount, fault)) is { } error)
                draft.Fail(cell, error);
        }
    }

    private static Section? SectionOf(Statement statement, StatementPart part) =>
        part switch
        {
            StatementPart.Start => statement.Start,
            StatementPart.End => statement.End,
            StatementPart.Income => statement.Income,
            _ => statement.PreviousIncome,
        };

    /// <summary>Every digit is kept. 1.234 could be read in two ways, so it is written as 1.2340.</summary>
    private static string TextOf(decimal amount, Language language)
    {
        var text = amount.ToString("#,0.############################", CultureInfo.InvariantCulture).Replace(',', ' ');
        if (language == Language.Uk)
            text = text.Replace('.', ',');
        return AmountText.Parse(text, mark: null).Ambiguous ? text + "0" : text;
    }
}
