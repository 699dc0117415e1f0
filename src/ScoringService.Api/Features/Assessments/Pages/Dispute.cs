namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>A colleague's text for a field that the analyst has also changed. It stays until one is chosen.</summary>
internal sealed record Dispute(string Text, Dictionary<Language, string> Author)
{
    public const string Prefix = "dispute.";
    public const string ChoicePrefix = "choice.";

    /// <summary>Holds the analyst's own text while the colleague's is in the field.</summary>
    public const string OwnPrefix = "own.";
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

    /// <summary>Puts each chosen text into its field, so that what is shown, rated and saved is the same.</summary>
    public static void Apply(Draft draft)
    {
        var form = draft.Form;
        foreach (var (field, dispute) in In(draft))
        {
            var holdsOwn = draft.Differs(field, dispute.Text);
            if (form[ChoicePrefix + field] == Theirs && holdsOwn)
                (form[OwnPrefix + field], form[field]) = (form[field], dispute.Text);
            else if (form[ChoicePrefix + field] == Mine && !holdsOwn)
                form[field] = form[OwnPrefix + field];
        }
    }

    /// <summary>Ends the disputes that are decided.</summary>
    public static void Settle(Draft draft)
    {
        var form = draft.Form;
        foreach (var (field, dispute) in In(draft))
        {
            if (form[ChoicePrefix + field] == Mine || !draft.Differs(field, dispute.Text))
                form[Prefix + field] = form[ChoicePrefix + field] = form[OwnPrefix + field] = "";
        }
    }
}
