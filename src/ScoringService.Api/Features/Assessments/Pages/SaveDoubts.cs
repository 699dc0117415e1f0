using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Finds the signs that a statement is about to be saved in the wrong place.</summary>
internal sealed class SaveDoubts(Draft draft, Statement statement, Revision? standing)
{
    /// <summary>A mistyped code shows as another firm's name.</summary>
    public IEnumerable<Message> OfFirm(Enterprise? firm, bool wouldRename, bool mayRead)
    {
        if (firm?.Name is not { } stored || statement.Name is not { } typed)
            yield break;
        var code = statement.Edrpou;
        if (wouldRename && !mayRead)
            yield return Advised(new Message("save.renamesUnseen", ("code", code), ("typed", typed)));
        else if (wouldRename)
            yield return Advised(new Message("save.renames", ("code", code), ("stored", stored), ("typed", typed)));
        else if (mayRead && typed != standing?.Statement.Name && FilingIdentity.NamesDiffer(stored, typed))
            yield return Advised(new Message("save.otherName", ("code", code), ("stored", stored), ("typed", typed)));

        // A correction's code cannot be changed.
        Message Advised(Message doubt) =>
            Message.Join(doubt, new Message(draft.IsCorrection ? "save.correctName" : "save.correctCode"));
    }

    public IEnumerable<Message> OfPeriod(DateOnly today)
    {
        if (!statement.IsInterim && statement.Year >= today.Year)
            yield return new Message("save.yearNotEnded", ("year", statement.Year));
    }

    public IEnumerable<Message> OfStoredYear(string? colleague)
    {
        var period = Period.Of(statement).InWords;
        if (standing is null)
        {
            if (draft.IsCorrection)
                yield return new Message("assessment.withdrawnMeanwhile", ("period", period));
            yield break;
        }

        var revision = standing.Number;
        if (!draft.IsCorrection)
        {
            var code = statement.Edrpou;
            yield return new Message(
                "assessment.alreadyStored",
                ("code", code),
                ("period", period),
                ("revision", revision)
            );
        }
        else if (draft.CorrectedRevision != revision)
        {
            yield return new Message("save.replacedMeanwhile", ("author", colleague), ("revision", revision));
        }

        if (statement.Income is null && standing.Statement.Income is not null)
            yield return new Message("assessment.losesIncome");
        if (statement.Consolidated && !standing.Statement.Consolidated)
            yield return new Message("assessment.groupReplaces");
        var (read, stored) = (draft.Source.FiledOn, standing.FilingSource.FiledOn);
        if (read < stored && statement.Consolidated == standing.Statement.Consolidated)
            yield return new Message("save.filedEarlier", ("read", read), ("stored", stored));
    }
}
