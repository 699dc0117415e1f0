using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Drafts;

/// <summary>Whose filing it is and of what period, as far as is known. Forms that differ in it are no pair.</summary>
public sealed record FilingIdentity(Edrpou? Edrpou, string? NameKey, int? Year, int? Months, Form? Form)
{
    /// <summary>Null for a form that has no amounts yet, and is not marked as a group's.</summary>
    public bool? Consolidated { get; init; }

    public static FilingIdentity Of(Statement statement, string? nameKey) =>
        new(statement.Edrpou, nameKey, statement.Year, statement.Months, FormOf(statement))
        {
            Consolidated = statement.Consolidated,
        };

    /// <summary>Of a form that is being filled in. What is mistyped counts as not known.</summary>
    public static FilingIdentity Of(Func<string, string> textOf)
    {
        var details = StatementFields.ReadDetails(textOf);
        var name = textOf("name");
        var hasMonths = textOf("months").Length > 0 && !details.Errors.Any(error => error.Path == "months");
        var hasAmounts = FormHalf.Both.SelectMany(half => half.Fields).Any(field => textOf(field).Length > 0);
        return new FilingIdentity(
            details.Edrpou,
            name.Length > 0 ? FirmText.KeyOf(name) : null,
            details.Year,
            hasMonths ? details.Months : null,
            details.Form
        )
        {
            Consolidated = details.Consolidated ?? (hasAmounts ? false : null),
        };
    }

    /// <summary>Whether two names differ in more than their legal form, case and punctuation.</summary>
    public static bool NamesDiffer(string one, string other) => FirmText.KeyOf(one) != FirmText.KeyOf(other);

    /// <summary>As in an upload, names decide only where a code is missing.</summary>
    public bool IsOfOtherFirm(FilingIdentity other) =>
        Edrpou is not null && other.Edrpou is not null ? Edrpou != other.Edrpou : Differ(NameKey, other.NameKey);

    /// <summary>True for an earlier period of what may be the same firm.</summary>
    public bool Precedes(FilingIdentity other) =>
        !IsOfOtherFirm(other) && (Year, Months).CompareTo((other.Year, other.Months)) < 0;

    /// <summary>Why this filing cannot join what is on the form. Null when it can.</summary>
    public Message? Against(FilingIdentity form)
    {
        if (IsOfOtherFirm(form))
        {
            return Differ(Edrpou, form.Edrpou)
                ? new Message("assessment.otherFirm", ("stated", Edrpou), ("held", form.Edrpou))
                : new Message("assessment.otherName");
        }

        if (Differ(Year, form.Year))
            return new Message("assessment.otherYear", ("stated", Year), ("held", form.Year));

        // A firm's first period may pass twelve months, and its balance is still that of December.
        if (Differ(Months, form.Months) && (Months < 12 || form.Months < 12))
            return new Message("assessment.otherMonths", ("stated", Months), ("held", form.Months));
        if (Differ(Consolidated, form.Consolidated))
            return Consolidated == true ? new Message("pair.groupOntoOwn") : new Message("pair.ownOntoGroup");
        return Form is { } stated && form.Form is { } held && stated != held
            ? new Message("assessment.otherForm", ("stated", Message.For(stated)), ("held", Message.For(held)))
            : null;
    }

    /// <summary>Only income lines can show a form that is not named.</summary>
    private static Form? FormOf(Statement statement) =>
        statement.Income is { Entries.IsEmpty: false, HasNames: false } ? statement.FormInEffect : statement.Form;

    private static bool Differ(object? one, object? other) =>
        one is not null && other is not null && !one.Equals(other);
}
