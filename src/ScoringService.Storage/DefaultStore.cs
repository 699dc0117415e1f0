using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;

namespace ScoringService.Storage;

/// <summary>The defaults that the bank has recorded. None of them makes a firm bankrupt.</summary>
public sealed class DefaultStore(DatabaseSession session)
{
    /// <summary>The firms under a default that was not yet cured on a day, each with that default's date.</summary>
    public async Task<Dictionary<Edrpou, DateOnly>> InForceAsync(DateOnly asOf, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .Defaults.Where(row => row.Date <= asOf && (row.CuredOn == null || row.CuredOn > asOf))
            .GroupBy(row => row.Edrpou, (code, rows) => new { Code = code, Since = rows.Min(row => row.Date) })
            .ToDictionaryAsync(firm => Edrpou.Parse(firm.Code), firm => firm.Since, cancellation);
    }
}
