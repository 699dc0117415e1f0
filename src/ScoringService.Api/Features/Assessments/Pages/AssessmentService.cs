using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Opens a stored year as a draft, and stores a draft as a year.</summary>
internal sealed class AssessmentService(EvaluationService evaluations, SharedState state)
{
    public async Task<Draft> OpenAsync(Edrpou code, int year, Language language, CancellationToken cancellation)
    {
        var revision = await evaluations.RequireAsync(code, year, revision: null, cancellation);
        var form = new TypedForm { [Draft.Corrects] = $"{revision.Number}" };
        foreach (var (name, text) in StatementFields.Write(revision.AsSent, language))
            form[name] = text;
        return new Draft(form, state.Catalog);
    }

    /// <summary>Null when the draft cannot be stored, and is now marked with the reasons.</summary>
    public Statement? Check(Draft draft)
    {
        var form = draft.Form;
        if (form["edrpou"].Length == 0)
            form.Fail("edrpou", new Message("assessment.needsCode"));
        if (draft.Build() is not { } statement)
            return null;

        // The API's words for an interim period name a route.
        if (evaluations.RefusePeriod(statement) is { } refusal)
            form.Fail(refusal.Path, refusal.Path == "months" ? new Message("assessment.interim") : refusal.Message);
        return form.IsValid ? statement : null;
    }

    /// <summary>It writes only over what the analyst expects to stand, or has agreed to replace.</summary>
    public Task<WriteResult> SaveAsync(Draft draft, Statement statement, Caller caller, CancellationToken cancellation)
    {
        bool IsExpected(int? standing) =>
            draft.Form[Draft.Corrects] == $"{standing}"
            || draft.Form[SaveConflict.Button]
                == new SaveConflict(statement.Edrpou!.Value, statement.Year, standing ?? 0).Mark;
        return evaluations.PutAsync(statement, caller, IsExpected, cancellation, replacesOwn: true);
    }
}
