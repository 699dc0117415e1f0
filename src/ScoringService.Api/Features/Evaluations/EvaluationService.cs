using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

/// <summary>Finds and stores a firm's periods, for the API, the pages and imports.</summary>
internal sealed class EvaluationService(EvaluationStore store, RevisionArchive archive, TimeProvider time)
{
    public static ProblemException NotStored(Edrpou code, Period period) =>
        Problem.NotFound(
            new Message("stored.noEvaluation", ("edrpou", code), ("period", period.InWords)),
            ErrorCode.UnknownYear
        );

    /// <summary>A year as a caller named it.</summary>
    public static Period Year(int year) => Period.OfYear(QueryParameters.Year(year)!.Value);

    /// <summary>A period as a caller named it: a full year unless months are given, and null with neither.</summary>
    public static Period? Named(int? year, int? months)
    {
        if (months is not (null or 3 or 6 or 9 or 12))
            throw Problem.Invalid("months", new Message("stored.oddPeriod"));
        if (year is not { } named)
            return months is null ? null : throw Problem.Invalid("year", new Message("stored.monthsOfYear"));
        return Year(named) with { Months = months ?? 12 };
    }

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
            ("period", Period.Of(statement).InWords)
        );
        throw Problem.Conflict(cause, ErrorCode.OwnStatementKept);
    }

    private static ProblemException Missing(Edrpou code, Period period, int? revision) =>
        revision is null or 1
            ? NotStored(code, period)
            : Problem.NotFound(
                new Message("stored.noRevision", ("edrpou", code), ("revision", revision), ("period", period.InWords)),
                ErrorCode.UnknownRevision
            );
}
