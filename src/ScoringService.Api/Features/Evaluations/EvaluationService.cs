using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>Finds and stores a firm's periods, for the API, the pages and imports.</summary>
internal sealed class EvaluationService(EvaluationStore store, RevisionArchive archive, TimeProvider time)
{
    public static ProblemException NotStored(Edrpou code, Period period) =>
        Problem.NotFound(
            new Message("stored.noEvaluation", ("edrpou", code), ("period", InWords(period))),
            ErrorCode.UnknownYear
        );

    /// <summary>To follow "for" in a sentence.</summary>
    public static Message InWords(Period period) =>
        period.IsInterim
            ? new Message("stored.forInterim", ("months", period.Months), ("year", period.Year))
            : new Message("stored.forYear", ("year", period.Year));

    /// <summary>A year as a caller named it.</summary>
    public static Period Year(int year) => Period.OfYear(QueryParameters.Year(year)!.Value);

    /// <summary>Null when the statement's period is one that can be stored.</summary>
    public static FieldError? RefusePeriod(Statement statement, DateOnly today)
    {
        var period = Period.Of(statement);
        if (!period.IsStorable)
            return new FieldError("months", new Message("stored.oddPeriod"));
        if (period.Year > today.Year)
            return new FieldError("year", new Message("stored.futureYear", ("year", period.Year)));

        // A mistyped year would otherwise stay the firm's latest period, over the real ones.
        return period.IsInterim && period.End > today
            ? new FieldError("year", new Message("stored.futureInterim", ("end", period.End)))
            : null;
    }

    /// <summary>The current revision, unless a number is given.</summary>
    public async Task<Revision> RequireAsync(
        Edrpou code,
        Period period,
        int? revision,
        CancellationToken cancellation
    ) => await store.FindAsync(code, period, revision, cancellation) ?? throw Missing(code, period, revision);

    /// <summary>The firm as it was known when the revision was stored. The default is the latest full year.</summary>
    public async Task<PastFirm> RequirePastAsync(
        Edrpou code,
        Period? period,
        int revision,
        CancellationToken cancellation
    )
    {
        var shown = period
            ?? (await store.HistoryAsync(code, cancellation)).LastOrDefault()?.Period
            ?? throw Problem.Invalid("year", new Message("stored.nameYear"));
        return await archive.FindAsync(code, shown, revision, cancellation) ?? throw Missing(code, shown, revision);
    }

    public FieldError? RefusePeriod(Statement statement) => RefusePeriod(statement, time.Today());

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
        var cause = new Message(
            "stored.ownKept",
            ("edrpou", statement.Edrpou),
            ("period", InWords(Period.Of(statement)))
        );
        throw Problem.Conflict(cause, ErrorCode.OwnStatementKept);
    }

    private static ProblemException Missing(Edrpou code, Period period, int? revision) =>
        revision is null or 1
            ? NotStored(code, period)
            : Problem.NotFound(
                new Message("stored.noRevision", ("edrpou", code), ("revision", revision), ("period", InWords(period))),
                ErrorCode.UnknownRevision
            );
}
