using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>Reads and stores an upload of outcomes, for the API and the pages.</summary>
internal sealed class OutcomeService(OutcomeStore store, ReadLimits limits, TimeProvider time)
{
    public async Task<OutcomeDraft> ReadAsync(
        Upload upload,
        ListOptions list,
        DateOrder? order,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        var options = new OutcomeOptions(time.Today()) { List = list, DateOrder = order };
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

        var (created, revised) = isDryRun
            ? await store.CountChangesAsync(draft.Dates, cancellation)
            : await store.SaveAsync(draft.Dates, caller.Name, cancellation);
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
}
