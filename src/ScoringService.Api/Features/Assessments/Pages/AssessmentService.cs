using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Opens a stored period as a draft, and stores a draft.</summary>
internal sealed class AssessmentService(
    EvaluationService evaluations,
    EvaluationStore store,
    EnterpriseStore enterprises,
    SharedState state,
    TimeProvider time
)
{
    private const int MaxRevisionsNamed = 100;

    public async Task<Draft> OpenAsync(Edrpou code, Period period, Language language, CancellationToken cancellation)
    {
        if (await store.FindAsync(code, period, null, cancellation) is not { } revision)
            return await OpenWithdrawnAsync(code, period, cancellation);
        var form = new TypedForm { [Draft.Corrects] = $"{revision.Number}" };
        foreach (var (name, text) in StatementFields.Write(revision.AsSent, language))
            form[name] = text;
        return new Draft(form, state.Catalog);
    }

    /// <summary>Whose code it is, or why it is nobody's.</summary>
    public async Task<Message> DescribeCodeAsync(string text, CancellationToken cancellation)
    {
        if (Edrpou.Read(text, out var code) is { } fault)
            return fault;
        return await enterprises.FindAsync(code, cancellation) switch
        {
            null => new Message("save.codeIsNew", ("code", code)),
            { Name: null } => new Message("save.codeIsNameless", ("code", code)),
            { IsArchived: true } firm => new Message("save.codeIsArchived", ("code", code), ("name", firm.Name)),
            var firm => new Message("save.codeIs", ("code", code), ("name", firm.Name)),
        };
    }

    /// <summary>
    /// Stores the draft if nothing about it is left to ask. Otherwise the view has its mistakes or the questions.
    /// </summary>
    public async Task<AssessmentView> SaveAsync(
        Draft draft,
        Caller caller,
        Language language,
        CancellationToken cancellation
    )
    {
        Dispute.Settle(draft);
        var view = new AssessmentView(draft);
        if (Check(draft) is not { Edrpou: { } code } statement)
            return view;

        var mayRead = caller.ScopeList.Contains(Scope.Read);
        var standing = await store.FindAsync(code, Period.Of(statement), number: null, cancellation);
        statement = draft.Keeping(statement, standing?.AsSent);
        string? colleague = null;
        if (standing is not null && draft.CorrectedRevision is { } number && number != standing.Number)
        {
            var authors = mayRead ? await AuthorsAsync(code, standing, number, cancellation) : null;
            colleague = authors?[language] ?? language.Say("save.colleague");
            var opened = mayRead ? await store.FindAsync(code, Period.Of(statement), number, cancellation) : null;
            if (opened is not null && Merge.IsPossible(opened.AsSent, statement, standing.AsSent))
            {
                var versions = (opened.AsSent, statement, standing.AsSent);
                var merge = Merge.Into(draft, versions, authors!, standing.Number, language);
                if (merge.Taken.Count > 0 || Dispute.In(draft).Count > 0)
                    return view with { Merge = merge };
            }
        }

        if (Dispute.In(draft).Count > 0)
            return view;

        // What is stored already, as after the first click of two, changes nothing and so needs no consent.
        if (standing is null || !StatementFields.AreAlike(statement, standing.AsSent))
        {
            var questions = await AskAsync(draft, statement, standing, colleague, mayRead, cancellation);
            if (!questions.AreNone && draft.Form[SaveQuestions.Button] != questions.Mark)
                return view with { Questions = questions };
        }

        var (outcome, revision) = await evaluations.PutAsync(
            statement,
            caller,
            current => current == standing?.Number,
            cancellation,
            replacesOwn: true,
            draft.Source
        );

        // The year has changed since it was read, and the next reading sees how.
        return outcome == WriteOutcome.PreconditionFailed
            ? await SaveAsync(draft, caller, language, cancellation)
            : view with
            {
                Saved = revision,
            };
    }

    /// <summary>An empty form, so that a correction begun before the withdrawal has a page to come back to.</summary>
    private async Task<Draft> OpenWithdrawnAsync(Edrpou code, Period period, CancellationToken cancellation)
    {
        var counts = await store.CountRevisionsAsync(code, cancellation);
        if (!counts.TryGetValue(period, out var last))
            throw EvaluationService.NotStored(code, period);
        var form = new TypedForm
        {
            ["edrpou"] = $"{code}",
            ["year"] = $"{period.Year}",
            ["months"] = $"{period.Months}",
            [Draft.Corrects] = $"{last}",
        };
        form.Fail("$", new Message("stored.noEvaluation", ("edrpou", code), ("period", period.InWords)));
        return new Draft(form, state.Catalog);
    }

    /// <summary>Null when the draft cannot be stored, and is now marked with the reasons.</summary>
    private Statement? Check(Draft draft)
    {
        var form = draft.Form;
        if (form["edrpou"].Length == 0)
            form.Fail("edrpou", new Message("assessment.needsCode"));
        if (draft.Build() is not { } statement)
            return null;

        if (evaluations.RefusePeriod(statement) is { } refusal)
            form.Fail(refusal.Path, refusal.Message);
        return form.IsValid ? statement : null;
    }

    private async Task<SaveQuestions> AskAsync(
        Draft draft,
        Statement statement,
        Revision? standing,
        string? colleague,
        bool mayRead,
        CancellationToken cancellation
    )
    {
        var code = statement.Edrpou!.Value;
        var firm = await enterprises.FindAsync(code, cancellation);
        var wouldRename = await enterprises.WouldRenameAsync(statement, cancellation);
        var stored = mayRead && firm is not null ? await store.PeriodsAsync(code, cancellation) : [];
        var doubts = new SaveDoubts(draft, statement, standing);
        return new SaveQuestions
        {
            Doubts =
            [
                .. doubts.OfFirm(firm, wouldRename, mayRead),
                .. doubts.OfPeriod(time.Today()),
                .. PeriodDoubts.Of(statement, stored.Select(revision => revision.Statement)),
                .. doubts.OfStoredYear(colleague),
            ],
            FailedSums = SumCheck.FailuresIn(statement),
            Target = $"{code}/{Period.Of(statement)}/{standing?.Number}",
            Replaces = standing is not null || draft.IsCorrection,
        };
    }

    /// <summary>Who has changed the year since a revision. A rescore changes no figure that was sent.</summary>
    private async Task<Dictionary<Language, string>> AuthorsAsync(
        Edrpou code,
        Revision standing,
        int since,
        CancellationToken cancellation
    )
    {
        var later = await store.TrailAsync(code, standing.Period, since, MaxRevisionsNamed, cancellation);
        var changes = later.Where(revision => revision.Source != RevisionSource.Rescore).DefaultIfEmpty(standing);
        return Enum.GetValues<Language>().ToDictionary(language => language, NamesIn);

        string NamesIn(Language language) =>
            string.Join(", ", changes.Select(revision => language.Author(revision.CreatedBy)).Distinct());
    }
}
