using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling.Fitting;

/// <summary>Trading firms put through adverse events, so that a fit can be penalised for rewarding bad news.</summary>
internal sealed class StressSample
{
    public const int FirmsInAFit = 1500;

    /// <summary>Thousands of hryvnias.</summary>
    public const double MinAssets = 1000;

    // Enough for each of two folds to have its own.
    private const int Kept = 2 * FirmsInAFit;

    // The firms with the lowest draws stay, so the choice does not depend on the order in which they come.
    private readonly PriorityQueue<(int Row, Statement Statement, uint Draw), uint> _kept = new();

    /// <summary>
    /// The rows that each firm has in <see cref="Features"/>: one as it is, and one after each event.
    /// </summary>
    public static int RowsPerFirm { get; } = 1 + EventsFor(assets: 0).Length;

    /// <summary>Each firm's row in the whole sample, in the order of the draw.</summary>
    public int[] Firms { get; private set; } = [];

    public Feature[] Features { get; private set; } = [];

    public void Offer(int row, Figures figures)
    {
        if (!(figures[Item.Revenue] > 0 && figures[Item.TotalAssets] >= MinAssets))
            return;
        var draw = Draw(figures.Statement.Edrpou?.ToString() ?? $"{row}");
        _kept.Enqueue((row, figures.Statement, draw), ~draw);
        if (_kept.Count > Kept)
            _kept.Dequeue();
    }

    public void Run(IReadOnlyList<(Measure Measure, Feature Feature)> columns)
    {
        var firms = _kept
            .UnorderedItems.Select(item => item.Element)
            .OrderBy(firm => firm.Draw)
            .ThenBy(firm => firm.Row)
            .ToList();
        Firms = [.. firms.Select(firm => firm.Row)];
        Features = [.. columns.Select(column => new Feature(column.Feature.Name, column.Feature.Definition))];
        foreach (var (_, statement, _) in firms)
        {
            var before = new Figures(statement);
            var afters = EventsFor((decimal)before[Item.TotalAssets]).Select(happening => After(before, happening));
            foreach (var figures in afters.Prepend(before))
            {
                for (var i = 0; i < columns.Count; i++)
                    Features[i].Add(columns[i].Measure.Read(figures));
            }
        }
    }

    /// <summary>Loans are at the what-if's usual 20%.</summary>
    private static BusinessEvent[] EventsFor(decimal assets)
    {
        decimal Part(decimal share) => Math.Round(assets * share, 1);
        BusinessEvent Loan(decimal share, LoanUse use) =>
            new()
            {
                Type = EventType.NewLoan,
                Amount = Part(share),
                Use = use,
            };
        return
        [
            Loan(0.25m, LoanUse.Cash),
            Loan(0.1m, LoanUse.WorkingCapital),
            Loan(0.25m, LoanUse.WorkingCapital) with
            {
                TermMonths = 12,
            },
            Loan(0.25m, LoanUse.FixedAssets),
            // A small loan buys most of the gain from having some cash or stock, with little of the debt.
            Loan(0.05m, LoanUse.Cash),
            Loan(0.02m, LoanUse.WorkingCapital),
            Loan(0.05m, LoanUse.FixedAssets),
            new() { Type = EventType.RevenueShock, Percent = -30 },
            new() { Type = EventType.CostShock, Percent = 10 },
            new() { Type = EventType.Dividend, Amount = Part(0.1m) },
            .. Enum.GetValues<WrittenOffAsset>()
                .Select(asset => new BusinessEvent
                {
                    Type = EventType.WriteOff,
                    Percent = 50,
                    Asset = asset,
                }),
        ];
    }

    /// <summary>An event that cannot happen to the firm changes nothing.</summary>
    private static Figures After(Figures before, BusinessEvent happening)
    {
        try
        {
            return new Figures(Events.Apply(before.Statement, happening).Statement);
        }
        catch (ScenarioException)
        {
            return before;
        }
    }

    /// <summary>A hash that is the same in every process: FNV-1a, stirred so that neighbouring codes part.</summary>
    public static uint Draw(string code)
    {
        var hash = code.Aggregate(2166136261, (sum, digit) => (sum ^ digit) * 16777619);
        hash = (hash ^ (hash >> 16)) * 0x85EBCA6B;
        return hash ^ (hash >> 13);
    }
}
