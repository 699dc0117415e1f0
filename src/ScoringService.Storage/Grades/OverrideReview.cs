using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>
/// Where a firm's overrides stand today, beside where they last stood. A fall is recorded when it happens, since a later
/// correction could hide it and so bring a lapsed upgrade back.
/// </summary>
/// <param name="Before">What is on record.</param>
/// <param name="After">Null once the firm has none that is pending or in force.</param>
/// <param name="Lapsed">The upgrades that a fall of the model's grade ends.</param>
internal sealed record OverrideReview(OverriddenFirmRow Before, OverriddenFirmRow? After, List<OverrideRow> Lapsed)
{
    // The author of what follows from the rules alone.
    private const string Service = "service";

    public bool IsDue => Before != After || Lapsed.Count > 0;

    /// <summary>Writes nothing. A firm that has no override is left out.</summary>
    public static async Task<List<OverrideReview>> FindAsync(
        ScoringDb db,
        string[] codes,
        DateOnly today,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var firms = await db.OverriddenFirms.Where(firm => codes.Contains(firm.Edrpou)).ToListAsync(cancellation);
        if (firms.Count == 0)
            return [];

        string[] found = [.. firms.Select(firm => firm.Edrpou)];
        var models = await ModelGradesAsync(db, found, today, rater, cancellation);
        var live = db.OverrideStates.Where(one => found.Contains(one.Row.Edrpou)).LiveOn(today);
        var byFirm = (await live.ToListAsync(cancellation)).ToLookup(one => one.Row.Edrpou);
        return firms.ConvertAll(firm => Of(firm, models[firm.Edrpou], [.. byFirm[firm.Edrpou]]));
    }

    /// <summary>Stores what it finds, under the firms' lock. The caller tells the feed.</summary>
    public static async Task<Dictionary<string, OverrideReview>> RecordAsync(
        WriteTransaction transaction,
        string[] codes,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        var reviews = await FindAsync(db, codes, KyivCalendar.DateAt(transaction.Now), rater, cancellation);
        var due = reviews.FindAll(review => review.IsDue);
        if (due.Count > 0)
        {
            string[] changed = [.. due.Select(review => review.Before.Edrpou)];
            await db.OverriddenFirms.Where(firm => changed.Contains(firm.Edrpou)).ExecuteDeleteAsync(cancellation);
            db.AddRange(due.Select(review => review.After).OfType<OverriddenFirmRow>());
            foreach (var upgrade in due.SelectMany(review => review.Lapsed))
                End(transaction, upgrade.Id, upgrade.Edrpou, OverrideEnd.Lapsed, Service);
            await db.SaveChangesAsync(cancellation);

            // The same transaction may review the firm again.
            foreach (var entry in db.ChangeTracker.Entries<OverriddenFirmRow>().ToList())
                entry.State = EntityState.Detached;
        }

        return reviews.ToDictionary(review => review.Before.Edrpou);
    }

    /// <summary>Ends an override before its date, and says so in the audit log.</summary>
    public static void End(WriteTransaction transaction, long id, string edrpou, OverrideEnd cause, string caller)
    {
        var entry = new AuditRow(transaction.Now, caller, AuditSubject.Override, edrpou, AuditAction.Changed);
        transaction.Db.AddRange(
            new OverrideEndRow(id, cause, transaction.Now),
            entry.Between(new { id }, new { id, status = cause.CamelCase() })
        );
    }

    /// <summary>The first step of each firm's final grade, under the latest policy.</summary>
    public static async Task<Dictionary<string, ModelGrade>> ModelGradesAsync(
        ScoringDb db,
        string[] codes,
        DateOnly today,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var policy = await db.Policies.OrderBy(row => row.Version).LastOrDefaultAsync(cancellation);
        var maxAge = (int?)JsonNode.Parse(policy?.Json ?? "{}")!["maxStatementAgeMonths"]
            ?? Policy.Shipped.MaxStatementAgeMonths;
        var records = await FirmRecordReader.ReadAsync(
            db,
            codes.Select(code => Edrpou.Parse(code)),
            rater,
            cancellation
        );
        return codes.ToDictionary(
            code => code,
            code => ModelGrade.On(today, records.Of(Edrpou.Parse(code)).Periods, maxAge)
        );
    }

    private static OverrideReview Of(OverriddenFirmRow before, ModelGrade model, List<OverrideState> live)
    {
        static GradeOverride TermsOf(OverrideState one) => new(one.Row.Grade, one.Row.ModelGrade);
        var lapsed = model.Grade > before.ModelGrade ? live.FindAll(one => !TermsOf(one).IsDowngrade) : [];
        live.RemoveAll(lapsed.Contains);
        var grade = live.Find(one => one.Decision is not null) is { } active ? TermsOf(active).Over(model) : null;
        var after =
            live.Count == 0 ? null : new OverriddenFirmRow(before.Edrpou, model.Grade ?? before.ModelGrade, grade);
        return new OverrideReview(before, after, lapsed.ConvertAll(one => one.Row));
    }
}
