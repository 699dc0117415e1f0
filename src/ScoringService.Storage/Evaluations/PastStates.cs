using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>What was known of a firm when a revision was written, as the audit log tells it.</summary>
internal static class PastStates
{
    // A change to a case that was closed already says nothing of whether its firm was in bankruptcy.
    private const string ClosedOn = "\"closedOn\"";

    /// <summary>For a revision that did not keep it. Every release that rated also logged changes to outcomes.</summary>
    public static async Task<DateOnly?> OutcomeAtAsync(
        this ScoringDb db,
        RevisionRow revision,
        CancellationToken cancellation
    )
    {
        if (await NextChangeAsync(db, AuditSubject.Outcome, revision, cancellation) is { } change)
            return ValueBefore<DateOnly?>(change, "date");
        return await db
            .Outcomes.Where(row => row.Edrpou == revision.Edrpou)
            .Select(row => (DateOnly?)row.Date)
            .SingleOrDefaultAsync(cancellation);
    }

    public static async Task<string?> NameAtAsync(
        this ScoringDb db,
        RevisionRow revision,
        CancellationToken cancellation
    )
    {
        if (await NextChangeAsync(db, AuditSubject.Enterprise, revision, cancellation) is { } change)
            return ValueBefore<string>(change, "name");
        return await db
            .Enterprises.Where(firm => firm.Edrpou == revision.Edrpou)
            .Select(firm => firm.Name)
            .SingleOrDefaultAsync(cancellation);
    }

    private static Task<AuditRow?> NextChangeAsync(
        ScoringDb db,
        AuditSubject subject,
        RevisionRow revision,
        CancellationToken cancellation
    ) =>
        db
            .Audit.Where(row => row.SubjectId == revision.Edrpou && row.Subject == subject)
            .Where(row => row.At > revision.CreatedAt)
            .Where(row => subject != AuditSubject.Outcome || !(row.OldValue ?? row.NewValue)!.Contains(ClosedOn))
            .OrderBy(row => row.Id)
            .FirstOrDefaultAsync(cancellation);

    private static T? ValueBefore<T>(AuditRow change, string field) =>
        change.ToEntry().Before?.GetValueOrDefault(field) is JsonElement value ? value.Deserialize<T>() : default;
}
