using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>What a colleague changed while a correction was open, as it has now been put on the form.</summary>
/// <param name="Author">The colleague.</param>
/// <param name="Revision">The revision that the form now corrects.</param>
/// <param name="Taken">The fields that the colleague alone had changed.</param>
public sealed record Merge(string Author, int Revision, IReadOnlyList<Merge.Change> Taken)
{
    /// <summary>The lines of a group and of the firm, or of two statutory forms, do not mean the same.</summary>
    internal static bool IsPossible(Statement opened, Statement mine, Statement theirs) =>
        new[] { mine, theirs }.All(one =>
            (one.Consolidated, one.Averaged, one.FormInEffect)
            == (opened.Consolidated, opened.Averaged, opened.FormInEffect)
        ) || StatementFields.AreAlike(opened, theirs);

    /// <summary>Takes the colleague's changes, and marks a field that both have changed as a dispute.</summary>
    internal static Merge Into(
        Draft draft,
        (Statement Opened, Statement Mine, Statement Theirs) versions,
        Dictionary<Language, string> author,
        int revision,
        Language language
    )
    {
        var opened = StatementFields.Write(versions.Opened, language);
        var mine = StatementFields.Write(versions.Mine, language);
        var theirs = StatementFields.Write(versions.Theirs, language);
        List<Change> taken = [];
        foreach (var field in opened.Keys.Union(theirs.Keys))
        {
            var before = opened.GetValueOrDefault(field, "");
            var own = mine.GetValueOrDefault(field, "");
            var after = theirs.GetValueOrDefault(field, "");
            if (after == before || after == own)
                continue;
            if (own == before)
            {
                draft.Form[field] = after;
                taken.Add(new Change(field, before, after));
            }
            else
            {
                draft.Form[Dispute.Prefix + field] = HiddenField.Write(new Dispute(after, author));
            }
        }

        draft.Form[Draft.Corrects] = $"{revision}";
        return new Merge(author[language], revision, taken);
    }

    public sealed record Change(string Field, string Before, string After);
}
