using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Writes one import's filings and keeps its record true. If it is disposed before it is completed or refused, it is
/// on record as interrupted.
/// </summary>
public sealed class RunningImport : IAsyncDisposable
{
    internal static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    // Until the database notices a load of this size by itself, stale statistics give queries poor plans.
    private const int LargeLoad = 10_000;

    private readonly ImportRow _row;
    private readonly WriteOrigin _origin;
    private readonly Database _database;
    private readonly EvaluationWriter _writer;
    private readonly ModelSet _models;
    private readonly PeriodicTimer _timer;
    private readonly Task _heartbeat;

    internal RunningImport(
        ImportRow row,
        ImportRequest request,
        Database database,
        EvaluationWriter writer,
        ModelSet models,
        TimeProvider time
    )
    {
        _row = row;
        _origin = new WriteOrigin(request.Caller, RevisionSource.Import, row.Id)
        {
            KeepsNewer = !request.ReplacesNewer,
            ReplacesOwn = request.ReplacesOwn,
            DryRun = request.IsDryRun ? [] : null,
        };
        _database = database;
        _writer = writer;
        _models = models;
        _timer = new PeriodicTimer(Heartbeat, time);
        _heartbeat = BeatAsync();
    }

    public ImportSummary Summary => _row.ToSummary();

    public int Failed => _row.Failed;

    /// <summary>The names are as they were sent, so that people can tell one import from another.</summary>
    public void SetUpload(byte[] sha256, IReadOnlyList<string> fileNames)
    {
        _row.UploadSha256 = sha256;
        _row.FileName = fileNames is [var first, ..] ? first : null;
        _row.FileCount = fileNames.Count;
    }

    public void SetNotes(IReadOnlyList<Message> notes) => _row.SetNotes(notes);

    /// <summary>Scores a record's statement as far as that needs no database. Any thread may call it.</summary>
    public Filing Prepare(FilingRecord record)
    {
        var sources = record.Sources;
        var file =
            sources.Count == 1 ? sources[0].File : string.Join(", ", sources.Select(source => source.File).Distinct());
        return new Filing(record.Statement!, _models, isSettled: record.IsExported)
        {
            Source = new FilingSource(file, _row.UploadSha256, record.FiledOn),
        };
    }

    public Task<WriteResult[]> WriteAsync(
        IReadOnlyList<Filing> filings,
        bool withholdCorrections,
        CancellationToken cancellation
    ) => _writer.WriteAsync(filings, _origin with { WithholdsCorrections = withholdCorrections }, cancellation);

    public async Task AddFailuresAsync(List<FilingRecord> records, CancellationToken cancellation)
    {
        if (records.Count == 0)
            return;

        var rows = records.Select((record, index) => ImportErrorRow.Of(_row.Id, _row.Failed + index + 1, record));
        await using var transaction = await _database.BeginWriteAsync(WriteLock.None, cancellation);
        await transaction.InsertAsync([.. rows], cancellation);
        await transaction.CommitAsync(cancellation);
        _row.Failed += records.Count;
    }

    public void CountSkipped() => _row.Skipped++;

    public void CountStored(WriteOutcome outcome)
    {
        if (outcome == WriteOutcome.Created)
            _row.Created++;
        else if (outcome == WriteOutcome.Revised)
            _row.Revised++;
        else
            _row.Unchanged++;
    }

    public async Task<ImportSummary> CompleteAsync(CancellationToken cancellation)
    {
        if (_row.Created >= LargeLoad && _origin.DryRun is null)
            await _database.RefreshStatisticsAsync(cancellation);
        await StopAsync(ImportState.Completed);
        await SaveAsync();
        return Summary;
    }

    /// <summary>Ends it as failed, because of the upload itself.</summary>
    public async Task RefuseAsync(Message cause)
    {
        await StopAsync(ImportState.Failed);
        _row.SetError(cause);
        await TrySaveAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (_row.State != ImportState.Running)
            return;
        await StopAsync(ImportState.Interrupted);
        await TrySaveAsync();
    }

    private async Task StopAsync(ImportState state)
    {
        _timer.Dispose();
        await _heartbeat;
        _row.State = state;
    }

    private async Task BeatAsync()
    {
        while (await _timer.WaitForNextTickAsync())
            await TrySaveAsync();
    }

    /// <summary>Saves the counts, which also shows that the import is alive.</summary>
    private async Task SaveAsync()
    {
        await using var transaction = await _database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        _row.UpdatedAt = transaction.Now;
        var entry = transaction.Db.Update(_row with { });

        // An import that stalled, and so passed for interrupted, may have been undone meanwhile.
        entry.Property(row => row.UndoneAt).IsModified = false;
        entry.Property(row => row.UndoneBy).IsModified = false;
        await transaction.CommitAsync(CancellationToken.None);
    }

    private async Task TrySaveAsync()
    {
        try
        {
            await SaveAsync();
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            // The import's own next write reports the outage, and its silence marks it as interrupted.
        }
    }
}
