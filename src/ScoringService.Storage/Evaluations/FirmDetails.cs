using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>After a retraction, a firm takes its name and industry from the filings that are left.</summary>
internal static class FirmDetails
{
    public static void Retake(ChangeSet changes)
    {
        if (!changes.HasRetracted)
            return;

        foreach (var periods in changes.Trails.GroupBy(trail => trail.Key.Edrpou))
        {
            var firm = changes.Firm(periods.Key)!;

            // A period that is withdrawn by hand can be restored, so its firm must still be found by name.
            var names = LatestFirst(periods.SelectMany(trail => trail.Withdrawn))
                .Select(row => (DetailsIn(row).Name, (Kved?)null, default(short)));
            var details = LatestFirst(periods.SelectMany(trail => trail.Filings)).Select(DetailsIn).Concat(names);
            var isUndone =
                periods.Any(trail => trail.StartedAt == firm.CreatedAt)
                && periods.All(trail => trail is { Latest.Source: RevisionSource.Withdrawal, Withdrawn: [] });
            if (firm.RetakeDetails(details, isUndone, changes.Now))
                changes.Keep(firm);
        }
    }

    private static IEnumerable<RevisionRow> LatestFirst(IEnumerable<RevisionRow> rows) =>
        rows.OrderByDescending(row => (EnterpriseRow.RankOf(row.Period), row.Revision));

    private static (string? Name, Kved? Kved, short Year) DetailsIn(RevisionRow row)
    {
        var statement = StatementCodec.Decode(row.Statement, null);
        return (
            statement.Name,
            row.Inherited.HasFlag(Inherited.Kved) ? null : statement.Kved,
            EnterpriseRow.RankOf(row.Period)
        );
    }
}
