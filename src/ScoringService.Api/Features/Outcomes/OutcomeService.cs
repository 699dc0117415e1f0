using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>Reads, stores and withdraws bankruptcies and defaults, for the API and the pages.</summary>
internal sealed class OutcomeService(OutcomeStore outcomes, DefaultStore defaults, ReadLimits limits, TimeProvider time)
{
    public FailureStore StoreOf(FailureKind kind) => kind == FailureKind.Default ? defaults : outcomes;

    /// <summary>A firm's, earliest first. There is at least one.</summary>
    public async Task<List<RecordedFailure>> RequireAsync(
        FailureKind kind,
        Edrpou firm,
        CancellationToken cancellation
    ) =>
        await StoreOf(kind).ListAsync(firm, after: "", int.MaxValue, cancellation) is [_, ..] all
            ? all
            : throw NoSuch(kind, firm);

    /// <summary>The date may be left out for a firm that has only one.</summary>
    public async Task WithdrawAsync(
        FailureKind kind,
        Edrpou firm,
        DateOnly? date,
        Caller caller,
        CancellationToken cancellation
    )
    {
        WriteOutcome? outcome;
        do
        {
            var all = await RequireAsync(kind, firm, cancellation);
            var dates = all.ConvertAll(failure => failure.Span.Date);
            if (all.FindAll(failure => date is null || failure.Span.Date == date) is not [var found])
            {
                var fault = new Message(
                    "outcomeList.whichDate",
                    ("code", firm),
                    ("dates", dates.ConvertAll(day => $"{day:O}"))
                );
                throw date is null ? Problem.Invalid("date", fault) : Problem.NotFound(fault);
            }

            outcome = await StoreOf(kind).ChangeAsync(firm, found.Span, span: null, caller.Name, cancellation);
        } while (outcome != WriteOutcome.Revised);
    }

    public async Task<OutcomeDraft> ReadAsync(
        FailureKind kind,
        Upload upload,
        ListOptions list,
        DateOrder? order,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        var options = new OutcomeOptions(time.Today())
        {
            Kind = kind,
            List = list,
            DateOrder = order,
        };
        return await BackgroundWork.RunAsync(() => OutcomeReader.Read(files, options, limits, cancellation));
    }

    /// <summary>A dry run counts what storing would do.</summary>
    public async Task<OutcomesResult> RecordAsync(
        OutcomeDraft draft,
        bool isDryRun,
        Caller caller,
        Language language,
        CancellationToken cancellation
    )
    {
        if (draft.Refusal is { } refusal)
            throw new InputException(refusal);

        var store = StoreOf(draft.Kind);
        var (created, revised) = isDryRun
            ? await store.CountChangesAsync(draft.Spans, cancellation)
            : await store.SaveAsync(draft.Spans, caller.Name, cancellation);
        var unchanged = draft.Rows - draft.Failed - created - revised;
        List<RecordError> errors = [.. draft.Failures.Select(failure => RecordError.From(failure, language))];
        return new OutcomesResult(draft.Rows, created, revised, unchanged, draft.Failed, errors)
        {
            Read = draft.Reading,
            Warnings = draft.Warnings.AsWarnings(language),
            DryRun = isDryRun ? true : null,
            FirstRows = isDryRun ? draft.FirstRows : null,
        };
    }

    private static ProblemException NoSuch(FailureKind kind, Edrpou firm) =>
        Problem.NotFound(
            new Message(kind == FailureKind.Default ? "defaults.noSuch" : "enterprise.noOutcome", ("edrpou", firm))
        );
}
