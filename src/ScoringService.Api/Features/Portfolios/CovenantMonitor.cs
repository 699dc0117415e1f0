using System.Text.Json;
using ScoringService.Core.Books;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Appraisals;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>Tests covenants on the statements as they stand, so that a correction needs no further step.</summary>
internal sealed class CovenantMonitor(CovenantStore store, BookFactsReader reader)
{
    /// <summary>As <see cref="AppraisalFacts.Covenants"/> holds them.</summary>
    public static string? Write(IReadOnlyList<Covenant> covenants) =>
        covenants.Count == 0
            ? null
            : JsonSerializer.Serialize(covenants.ToDictionary(one => one.Metric.CamelCase(), one => one.Bound));

    /// <summary>The facilities are taken to be drawn on the day of approval.</summary>
    public static AgreedCovenants Read(CovenantsInForce stored, IEnumerable<WaivedBreach> waived)
    {
        var bounds = JsonSerializer.Deserialize<Dictionary<string, double>>(stored.Covenants)!;
        var until = KyivCalendar.DateAt(stored.ApprovedAt).AddMonths(stored.TermMonths);
        return new AgreedCovenants(stored.Appraisal, stored.Firm, stored.Period, until)
        {
            Covenants = [.. bounds.Select(bound => new Covenant(MetricOf(bound.Key), bound.Value))],
            Waivers = [.. waived.Select(Read)],
        };
    }

    public static CovenantWaiver Read(WaivedBreach breach) => new(MetricOf(breach.Metric), breach.Period, breach.Value);

    /// <summary>Of these firms, or of all: those whose facilities have not ended by a date.</summary>
    public async Task<List<AgreedCovenants>> InForceAsync(
        Edrpou[]? firms,
        DateOnly date,
        CancellationToken cancellation
    )
    {
        var stored = await store.InForceAsync(firms, cancellation);
        if (stored.Count == 0)
            return [];
        var waivers = await store.WaiversAsync(firms, cancellation);
        var waived = waivers.ToLookup(waiver => waiver.Breach.Appraisal, waiver => waiver.Breach);
        return [.. stored.Select(one => Read(one, waived[one.Appraisal])).Where(agreed => agreed.Until >= date)];
    }

    /// <summary>The facts, with the breaches that stand among the borrowers of these loans, or of one firm.</summary>
    public async Task<BookFacts> WithBreachesAsync(
        BookFacts facts,
        IEnumerable<BookLoan> loans,
        Edrpou? firm,
        CancellationToken cancellation
    )
    {
        var agreed = await InForceAsync(firm is { } only ? [only] : null, facts.AsOf, cancellation);
        if (agreed.Count == 0)
            return facts;
        var bound = agreed.Select(one => one.Firm).ToHashSet();
        var lent = loans.Where(loan => bound.Contains(loan.Edrpou)).ToLookup(loan => loan.Edrpou);
        agreed.RemoveAll(one => firm is null && !lent.Contains(one.Firm));
        var breaches = await BreachesAsync(agreed, facts, code => [.. lent[code]], cancellation);
        return facts with
        {
            Breaches = breaches
                .GroupBy(found => found.Agreed.Firm, found => found.Breach)
                .ToDictionary(own => own.Key, own => own.Distinct().ToArray()),
        };
    }

    /// <summary>It reads each firm's latest statement, and an earlier one only where that settles nothing.</summary>
    public async Task<List<(AgreedCovenants Agreed, CovenantResult Breach)>> BreachesAsync(
        List<AgreedCovenants> agreements,
        BookFacts facts,
        Func<Edrpou, BookLoan[]> loansOf,
        CancellationToken cancellation
    )
    {
        List<(AgreedCovenants Agreed, CovenantResult Breach)> breaches = [];
        var open = agreements.ConvertAll(agreed => new OpenTest(
            agreed,
            [.. agreed.Covenants],
            agreed.TestedAmong(facts.Firms.Of(agreed.Firm).Periods, facts.AsOf)
        ));
        while (open.FindAll(test => test is { Unsettled: [_, ..], Periods: [_, ..] }) is [_, ..] left)
        {
            var byPeriod = left.ToLookup(test => (test.Agreed.Firm, test.Periods[^1].Period));
            var keys = byPeriod.Select(own => new RevisionKey(
                own.Key.Firm,
                own.Key.Period,
                own.First().Periods[^1].Revision
            ));
            await foreach (var statement in reader.StatementsAsync(keys, cancellation).SelectMany(chunk => chunk))
            {
                var (code, figures) = (statement.Edrpou!.Value, new CovenantFigures(statement));
                foreach (var test in byPeriod[(code, Period.Of(statement))])
                {
                    var grade = test.Unsettled.Exists(covenant => covenant.Metric == CovenantMetric.Grade)
                        ? facts.GradeOf(code, test.Periods[^1], loansOf(code))
                        : FinalGrade.Unrated;
                    var settled = test
                        .Unsettled.ConvertAll(one => figures.Test(one, grade))
                        .FindAll(one => one.Settles);
                    test.Unsettled.RemoveAll(covenant => settled.Exists(result => result.Covenant == covenant));
                    breaches.AddRange(settled.Where(test.Agreed.Stands).Select(breach => (test.Agreed, breach)));
                }
            }

            left.ForEach(test => test.Periods.RemoveAt(test.Periods.Count - 1));
        }

        return [.. breaches.OrderBy(found => found.Agreed.Appraisal).ThenBy(found => found.Breach.Covenant.Metric)];
    }

    private static CovenantMetric MetricOf(string name) => Wording.ParseName<CovenantMetric>(name)!.Value;

    private sealed record OpenTest(AgreedCovenants Agreed, List<Covenant> Unsettled, List<GradedPeriod> Periods);
}
