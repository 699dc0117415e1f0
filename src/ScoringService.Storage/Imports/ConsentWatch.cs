using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Follows the row of a dry run whose files are held, since consent may come through any replica.</summary>
internal sealed class ConsentWatch(ImportRow held, DatabaseSession session, TimeProvider time)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    /// <summary>Until it is confirmed or cancelled, or its time is up.</summary>
    public async Task WaitAsync(CancellationToken cancellation)
    {
        while (await HeldUntilAsync() > time.Timestamp())
            await Task.Delay(Interval, time, cancellation);
    }

    /// <summary>Gives the row with any consent that came at the last moment. None can come later.</summary>
    public async Task<ImportRow> ReleaseAsync()
    {
        var id = held.Id;
        await using (var transaction = await session.BeginWriteAsync(WriteLock.None, CancellationToken.None))
        {
            await transaction
                .Db.Imports.Where(row => row.Id == id && row.HeldUntil != null)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.HeldUntil, (DateTime?)null));
            await transaction.CommitAsync(CancellationToken.None);
        }

        return await session.ReadImportAsync(id);
    }

    private async Task<DateTime?> HeldUntilAsync()
    {
        try
        {
            return (await session.ReadImportAsync(held.Id)).HeldUntil;
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            return held.HeldUntil;
        }
    }
}
