using Microsoft.EntityFrameworkCore.Query;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Writes one import's filings and keeps its record true. It has a scope of its own, so that it can outlive its
/// request. If it is disposed before it has ended, it is on record as interrupted.
/// </summary>
public sealed class RunningImport : IAsyncDisposable
{
    internal static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);

    // Until the database notices a load of this size by itself, stale statistics give queries poor plans.
    private const int LargeLoad = 10_000;

    private readonly AsyncServiceScope _scope;
    private readonly ImportRequest _request;
    private readonly Database _database;
    private readonly ModelSet _models;
    private readonly TimeProvider _time;
    private readonly CancellationTokenSource _stopped = new();
    private ImportRow _row = null!;
    private WriteOrigin _origin = null!;
    private PeriodicTimer _timer = null!;
    private Task _heartbeat = null!;

    internal RunningImport(ImportRow row, ImportRequest request, AsyncServiceScope scope, TimeProvider time)
    {
        _scope = scope;
        _request = request;
        _time = time;
        _database = Service<Database>();
        _models = Service<ModelSets>().Current;
        Begin(row);
    }

    /// <summary>As it was last committed.</summary>
    public ImportSummary Summary => _row.ToSummary();

    public bool StoresInterims => _request.StoresInterims;

    public int Failed => _row.Failed;

    /// <summary>Fires within a heartbeat of its being cancelled or declared interrupted, by any replica.</summary>
    public CancellationToken Stopped => _stopped.Token;

    /// <summary>Gives the share of the work that is done. Another thread calls it with each heartbeat.</summary>
    public Func<double>? Progress { get; set; }

    /// <summary>The names are as they were sent, so that people can tell one import from another.</summary>
    public void SetUpload(byte[] sha256, IReadOnlyList<string> fileNames) =>
        _row = _row with
        {
            UploadSha256 = sha256,
            FileName = fileNames is [var first, ..] ? first : null,
            FileCount = fileNames.Count,
        };

    /// <summary>Saves its progress and what is known of its upload, without waiting for a heartbeat.</summary>
    public Task SaveAsync()
    {
        var percent = (short)Math.Clamp(100 * (Progress?.Invoke() ?? 0), 0, 99);
        return UpdateAsync(set => set.SetProperty(row => row.Percent, percent));
    }

    /// <summary>Scores a record's statement as far as that needs no database. Any thread may call it.</summary>
    public Filing Prepare(FilingRecord record, bool keepsStored = false, long? replaces = null, bool isPutOff = false)
    {
        var sources = record.Sources;
        var file =
            sources.Count == 1 ? sources[0].File : string.Join(", ", sources.Select(source => source.File).Distinct());

        // An export does not carry the periods that an interim's trailing year was made from.
        var isSettled = record is { IsExported: true, Statement.Months: 12 };
        return new Filing(record.Statement!, _models, isSettled, isPutOff)
        {
            Source = new FilingSource(file, _row.UploadSha256, record.FiledOn),
            KeepsStored = keepsStored,
            Replaces = replaces,
        };
    }

    /// <summary>
    /// Reads what these filings of one period will need, and scores those that inherit. A chunk may be written meanwhile.
    /// </summary>
    public async Task LookAheadAsync(IReadOnlyList<(Filing Filing, Statement Statement)> filings)
    {
        if (_origin.DryRun is not null)
            return;

        ReadAhead ahead;
        await using (var session = new DatabaseSession(_database, _time))
            ahead = await ReadAhead.ForAsync(filings.Select(one => one.Filing), session);
        foreach (var (filing, statement) in filings)
            filing.Use(ahead, statement);
    }

    /// <summary>Whether this is a dry run that found the period missing, and has counted it as created.</summary>
    public bool WouldCreate((Edrpou Code, Period Period) key) => _origin.DryRun?.ContainsKey(key) == true;

    /// <summary>Commits the filings together with what <paramref name="count"/> makes of their results.</summary>
    /// <exception cref="ImportStoppedException">Nothing was written.</exception>
    public async Task WriteAsync(
        IReadOnlyList<Filing> filings,
        bool withholdCorrections,
        Func<WriteResult[], ImportTally> count,
        CancellationToken cancellation
    )
    {
        var origin = _origin with { WithholdsCorrections = withholdCorrections };
        var chunk = new ImportChunk(_row, new FilingBatch(filings, origin), count, _time);
        _row = await Service<EvaluationWriter>().WriteAsync(chunk, origin, cancellation);
    }

    public async Task<ImportSummary> CompleteAsync(CancellationToken cancellation)
    {
        if (_row.Created >= LargeLoad && _origin.DryRun is null)
            await _database.RefreshStatisticsAsync(cancellation);
        await EndAsync(_row with { State = ImportState.Completed });
        return Summary;
    }

    /// <summary>Ends a dry run whose files are kept for a while, so that its sender can have them imported.</summary>
    public Task HoldAsync(TimeSpan duration, string? readings) =>
        EndAsync(
            _row with
            {
                State = ImportState.Completed,
                HeldUntil = _time.Timestamp() + duration,
                Readings = readings,
            }
        );

    /// <summary>After <see cref="HoldAsync"/>. True when consent came, and it now runs as the import itself.</summary>
    public async Task<bool> WaitForConsentAsync(CancellationToken cancellation)
    {
        var watch = new ConsentWatch(_row, Service<DatabaseSession>(), _time);
        try
        {
            await watch.WaitAsync(cancellation);
        }
        finally
        {
            Begin(await watch.ReleaseAsync());
        }

        return _row.State == ImportState.Running;
    }

    /// <summary>Goes on from a dry run to the import itself, with nobody's consent.</summary>
    public async Task MakeRealAsync(CancellationToken cancellation)
    {
        await StopBeatingAsync();
        await using (var transaction = await _database.BeginWriteAsync(WriteLock.None, cancellation))
        {
            await transaction.MakeRealAsync(
                _row.Id,
                rows => rows.Where(row => row.State == ImportState.Running),
                _time
            );
            await transaction.CommitAsync(cancellation);
        }

        Begin(await ReadRowAsync());
        if (_row.State != ImportState.Running)
            throw new ImportStoppedException();
    }

    /// <summary>Ends it as failed, because of the upload itself, or as interrupted, unless it has ended.</summary>
    public async Task AbortAsync(ImportState state, (ErrorCode Code, Message Cause)? error)
    {
        await StopBeatingAsync();
        if (_row.State != ImportState.Running)
            return;
        _row = _row with { State = state };
        if (error is var (code, cause))
            _row.SetError(code, cause);
        try
        {
            await EndAsync(_row);
        }
        catch (Exception fault) when (fault is ImportStoppedException || Outages.IsOutage(fault))
        {
            // It is on record as interrupted, or its silence will put it so.
        }
    }

    /// <summary>As it is on record, whoever changed that.</summary>
    public async Task<ImportSummary> ReadAsync() => (await ReadRowAsync()).ToSummary();

    public async ValueTask DisposeAsync()
    {
        await using var scope = _scope;
        using var stopped = _stopped;
        await AbortAsync(ImportState.Interrupted, error: null);
        ImportLog.Ended(Service<ILogger<RunningImport>>(), _row);
    }

    private T Service<T>()
        where T : notnull => _scope.ServiceProvider.GetRequiredService<T>();

    private void Begin(ImportRow row)
    {
        _row = row;
        if (row.State != ImportState.Running)
            return;
        _origin = new WriteOrigin(_request.Caller, RevisionSource.Import, row.Id)
        {
            KeepsNewer = !_request.ReplacesNewer,
            ReplacesOwn = _request.ReplacesOwn,
            FirstSentAt = _request.FirstSentAt,
            DryRun = row.IsDryRun == true ? [] : null,
        };
        Progress = null;
        _timer = new PeriodicTimer(Heartbeat, _time);
        _heartbeat = BeatAsync();
    }

    private async Task EndAsync(ImportRow ended)
    {
        await StopBeatingAsync();
        await UpdateAsync(set =>
            set.SetProperty(row => row.State, ended.State)
                .SetProperty(row => row.Error, ended.Error)
                .SetProperty(row => row.ErrorUk, ended.ErrorUk)
                .SetProperty(row => row.ErrorCode, ended.ErrorCode)
                .SetProperty(row => row.HeldUntil, ended.HeldUntil)
                .SetProperty(row => row.Readings, ended.Readings)
        );
        _row = ended with { UpdatedAt = _row.UpdatedAt };
    }

    private Task StopBeatingAsync()
    {
        _timer.Dispose();
        return _heartbeat;
    }

    private async Task BeatAsync()
    {
        while (await _timer.WaitForNextTickAsync())
        {
            try
            {
                await SaveAsync();
            }
            catch (ImportStoppedException)
            {
                await _stopped.CancelAsync();
                return;
            }
            catch (Exception fault) when (Outages.IsOutage(fault))
            {
                // The import's own next write reports the outage.
            }
        }
    }

    private async Task UpdateAsync(Action<UpdateSettersBuilder<ImportRow>> change)
    {
        await using var transaction = await _database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        await transaction.UpdateRunningAsync(_row, transaction.Now, change);
        await transaction.CommitAsync(CancellationToken.None);
    }

    private Task<ImportRow> ReadRowAsync() => Service<DatabaseSession>().ReadImportAsync(_row.Id);
}
