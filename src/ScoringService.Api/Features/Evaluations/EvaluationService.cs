using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>Finds and stores a firm's years, for the API, the pages and imports.</summary>
internal sealed class EvaluationService(EvaluationStore store, RevisionArchive archive, TimeProvider time)
{
    public static ProblemException NotStored(Edrpou code, int year) =>
        Problem.NotFound(new Message("stored.noEvaluation", ("edrpou", code), ("year", year)), ErrorCode.UnknownYear);

    /// <summary>Null when the statement's period is one that can be stored.</summary>
    public static FieldError? RefusePeriod(Statement statement, int presentYear)
    {
        if (statement.Months != 12)
            return new FieldError("months", new Message("stored.interim"));
        return statement.Year > presentYear
            ? new FieldError("year", new Message("stored.futureYear", ("year", statement.Year)))
            : null;
    }

    /// <summary>The current revision, unless a number is given.</summary>
    public async Task<Revision> RequireAsync(Edrpou code, int year, int? revision, CancellationToken cancellation) =>
        await store.FindAsync(code, QueryParameters.Year(year)!.Value, revision, cancellation)
        ?? throw Missing(code, year, revision);

    /// <summary>The firm as it was known when the revision was stored. The default year is the latest.</summary>
    public async Task<PastFirm> RequirePastAsync(Edrpou code, int? year, int revision, CancellationToken cancellation)
    {
        var shown = QueryParameters.Year(year)
            ?? (await store.HistoryAsync(code, cancellation)).LastOrDefault()?.Year
            ?? throw Problem.Invalid("year", new Message("stored.nameYear"));
        return await archive.FindAsync(code, shown, revision, cancellation) ?? throw Missing(code, shown, revision);
    }

    public FieldError? RefusePeriod(Statement statement) => RefusePeriod(statement, time.Today().Year);

    /// <summary>
    /// A group's statement over the firm's own is a 409, unless <paramref name="replacesOwn"/> is set.
    /// </summary>
    public async Task<WriteResult> PutAsync(
        Statement statement,
        Caller caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation,
        bool replacesOwn = false,
        FilingSource source = default
    )
    {
        if (RefusePeriod(statement) is { } refusal)
            throw Problem.Invalid([refusal]);
        var result = await store.PutAsync(statement, caller.Name, precondition, replacesOwn, source, cancellation);
        if (result.Outcome != WriteOutcome.OwnKept)
            return result;
        var cause = new Message("stored.ownKept", ("edrpou", statement.Edrpou), ("year", statement.Year));
        throw Problem.Conflict(cause, ErrorCode.OwnStatementKept);
    }

    private static ProblemException Missing(Edrpou code, int year, int? revision) =>
        revision is null or 1
            ? NotStored(code, year)
            : Problem.NotFound(
                new Message("stored.noRevision", ("edrpou", code), ("revision", revision), ("year", year)),
                ErrorCode.UnknownRevision
            );
}
