namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A colleague's text for a field that the analyst has also changed. It stays until one is chosen.</summary>
internal sealed record Dispute(string Text, string Author)
{
    public const string Prefix = "dispute.";
    public const string ChoicePrefix = "choice.";
    public const string Mine = "mine";
    public const string Theirs = "theirs";

    public static List<(string Field, Dispute Dispute)> In(Draft draft) =>
        [
            .. from name in draft.Form.Names
            where name.StartsWith(Prefix, StringComparison.Ordinal)
            let dispute = HiddenField.Read<Dispute>(draft.Form[name])
            where dispute is not null
            select (name[Prefix.Length..], dispute),
        ];

    /// <summary>Carries out the choices that have been made.</summary>
    public static void Settle(Draft draft)
    {
        var form = draft.Form;
        foreach (var (field, dispute) in In(draft))
        {
            if (form[ChoicePrefix + field] == Theirs)
                form[field] = dispute.Text;
            if (form[ChoicePrefix + field] == Mine || !draft.Differs(field, dispute.Text))
                form[Prefix + field] = form[ChoicePrefix + field] = "";
        }
    }
}
