using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tables;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Outcomes;

/// <summary>Reads and stores an upload of outcomes, for the API and the pages.</summary>
internal sealed class OutcomeService(OutcomeStore store, ReadLimits limits, TimeProvider time)
{
    public async Task<OutcomesResult> RecordAsync(
        Upload upload,
        Caller caller,
        Language language,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        var table = await BackgroundWork.RunAsync(() => OutcomeReader.Read(files, limits, time.Today(), cancellation));
        var (created, revised) = await store.SaveAsync(table.Dates, caller.Name, cancellation);
        var unchanged = table.Rows - table.Failed - created - revised;
        var errors = table.Failures.ConvertAll(failure => RecordError.From(failure, language));
        return new OutcomesResult(table.Rows, created, revised, unchanged, table.Failed, errors);
    }
}
