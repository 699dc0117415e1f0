using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Reports;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Reports on a draft as it would stand once saved, beside its files' other periods and the stored ones.</summary>
internal sealed class DraftAssessor(EvaluationStore evaluations, EnterpriseStore enterprises)
{
    /// <summary>Null when the form has mistakes. Only a caller who may read is shown what is stored.</summary>
    public async Task<Report?> ReportAsync(
        Draft draft,
        Caller caller,
        Scorer scorer,
        ReportScope scope,
        CancellationToken cancellation
    )
    {
        if (draft.Build() is not { } statement)
            return null;
        var offers = OtherYears.Of(draft);
        var read = offers.SelectMany(offer => offer.Reading.NotesIn(scorer.Language)).Select(Message.Verbatim);
        List<Message> notes = [.. draft.NotesIn(scorer.Language).Union(read)];
        var others = offers.ConvertAll(offer => offer.Beside(statement));
        if (
            statement.Edrpou is not { } code
            || !caller.ScopeList.Contains(Scope.Read)
            || await enterprises.FindAsync(code, cancellation) is not { } firm
        )
        {
            return ReportService.OfUnsaved(statement, others, notes, scorer, scope);
        }

        var period = Period.Of(statement);
        var stored = await evaluations.PeriodsAsync(code, cancellation);
        statement = draft.Keeping(statement, stored.Find(revision => revision.Period == period)?.AsSent);
        statement = Inheriting(statement, firm, stored);
        notes.AddRange(PeriodDoubts.Of(statement, stored.Select(revision => revision.Statement)));

        // What the files say of a period is newer than what is stored.
        var earlier = stored
            .Where(one => one.Period is { IsInterim: false } year && year.Year < period.Year)
            .Where(one => !others.Exists(other => Period.Of(other) == one.Period))
            .ToList();
        if (earlier.Count > 0 || statement.Earlier is not null)
            notes.Add(new Message("assessment.withStored", ("name", firm.NameIn(scorer.Language))));
        return ReportService.OfUnsaved(
            statement,
            [.. others, .. earlier.Select(one => one.Statement)],
            notes,
            scorer,
            scope
        );
    }

    private static Statement Inheriting(Statement statement, Enterprise firm, List<Revision> stored)
    {
        var context = Inheritance.ContextOf(Period.Of(statement), source =>
            stored.Find(revision => revision.Period == source)?.Statement
        );
        var inherited = Inherited.Nothing;
        return statement.Inherit(context, ref inherited) with
        {
            Kved = statement.Kved ?? (firm.Kved is { } known ? Kved.Parse(known) : null),
        };
    }
}
