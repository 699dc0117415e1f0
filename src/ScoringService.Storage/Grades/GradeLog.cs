using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Grades;

/// <summary>A firm's latest period before a write and after it.</summary>
internal sealed record LatestPeriodMove(string Edrpou, GradedPeriod? Before, GradedPeriod? After, GradeCause Cause)
{
    public bool IsNewFirm { get; init; }

    public bool MayChangeGrade => Before?.Grade is null || Before.Grade != After?.Grade;
}

/// <summary>Adds to the feed of grade changes, in the transaction that makes them and under its lock.</summary>
internal static class GradeLog
{
    /// <summary>Comes after the evaluations are saved.</summary>
    public static async Task LogPeriodsAsync(
        this WriteTransaction transaction,
        IReadOnlyList<LatestPeriodMove> all,
        ICollection<string> bankrupt,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var reviews = await OverrideReview.RecordAsync(
            transaction,
            [.. all.Select(move => move.Edrpou)],
            rater,
            cancellation
        );
        var moves = all.Where(move => move.MayChangeGrade || reviews.ContainsKey(move.Edrpou)).ToList();
        if (moves.Count == 0)
            return;

        var db = transaction.Db;
        var earlier = await UnrecordedGrades.ReadAsync(db, moves.Select(move => move.Before), cancellation);
        var fresh = await UnrecordedGrades.RateAsync(
            transaction,
            moves.Select(move => move.After),
            rater,
            cancellation
        );
        List<GradeChangeRow> rows = [];
        foreach (var move in moves)
        {
            var review = reviews.GetValueOrDefault(move.Edrpou);
            var before = new CurrentGrade(
                earlier.Complete(move.Before),
                bankrupt.Contains(move.Edrpou),
                review?.Before.Grade
            );
            var from = move.IsNewFirm ? null : before.State;
            var to = (before with { Latest = fresh.Complete(move.After), Override = review?.After?.Grade }).State;
            if (from != to)
            {
                rows.Add(
                    GradeChangeRow.Of(
                        move.Edrpou,
                        from,
                        to,
                        move.After?.Period,
                        before.IsPending ? GradeCause.Statement : move.Cause
                    )
                );
            }
        }

        await AppendAsync(transaction, rows, cancellation);
    }

    /// <summary>For firms that gain an outcome, or lose it.</summary>
    public static Task LogOutcomesAsync(
        this WriteTransaction transaction,
        string[] codes,
        bool areBankrupt,
        CancellationToken cancellation
    ) =>
        LogAsync(
            transaction,
            codes,
            GradeCause.Outcome,
            (_, firm) => (firm with { IsBankrupt = !areBankrupt }, firm with { IsBankrupt = areBankrupt }),
            cancellation
        );

    /// <summary>For firms whose overrides were changed, or may have run out.</summary>
    public static async Task LogOverridesAsync(
        this WriteTransaction transaction,
        string[] codes,
        Rater rater,
        CancellationToken cancellation
    )
    {
        var reviews = await OverrideReview.RecordAsync(transaction, codes, rater, cancellation);
        await LogAsync(
            transaction,
            [.. reviews.Keys.Where(code => reviews[code].Before.Grade != reviews[code].After?.Grade)],
            GradeCause.Override,
            (code, firm) => (firm with { Override = reviews[code].Before.Grade }, firm),
            cancellation
        );
    }

    /// <summary>A firm that is entered with no statement may have an outcome or an override already.</summary>
    public static async Task LogNewFirmAsync(
        this WriteTransaction transaction,
        string code,
        CancellationToken cancellation
    )
    {
        if ((await CurrentGrade.ReadAsync(transaction.Db, [code], cancellation))[code].State is { } state)
        {
            var cause = state.Status == RatingStatus.InBankruptcy ? GradeCause.Outcome : GradeCause.Override;
            await AppendAsync(transaction, [GradeChangeRow.Of(code, null, state, latest: null, cause)], cancellation);
        }
    }

    private static async Task LogAsync(
        WriteTransaction transaction,
        string[] codes,
        GradeCause cause,
        Func<string, CurrentGrade, (CurrentGrade From, CurrentGrade To)> move,
        CancellationToken cancellation
    )
    {
        if (codes.Length == 0)
            return;

        var db = transaction.Db;
        var stored = await db
            .Enterprises.Where(firm => codes.Contains(firm.Edrpou))
            .Select(firm => firm.Edrpou)
            .ToHashSetAsync(cancellation);
        GradeChangeRow Change(string code, CurrentGrade firm)
        {
            var (from, to) = move(code, firm);
            var row = GradeChangeRow.Of(code, from.State, to.State, firm.Latest?.Period, cause);
            return row with { OnlyForBook = Convert.ToInt16(!stored.Contains(code)) };
        }

        // A pending firm's first entry is still to come, and will have its status.
        var firms = (await CurrentGrade.ReadAsync(db, codes, cancellation)).Where(firm => !firm.Value.IsPending);
        await AppendAsync(transaction, [.. firms.Select(firm => Change(firm.Key, firm.Value))], cancellation);
    }

    private static async Task AppendAsync(
        WriteTransaction transaction,
        List<GradeChangeRow> rows,
        CancellationToken cancellation
    )
    {
        if (rows.Count == 0)
            return;

        var ids = await transaction
            .Db.Database.SqlQuery<long>(
                $"INSERT INTO grade_commits (at, changes) VALUES ({transaction.Now}, {rows.Count}) RETURNING id"
            )
            .ToListAsync(cancellation);
        foreach (var (ordinal, row) in rows.Index())
            (row.CommitId, row.Ordinal) = (ids[0], ordinal);
        await transaction.InsertAsync(rows, cancellation);
    }
}
