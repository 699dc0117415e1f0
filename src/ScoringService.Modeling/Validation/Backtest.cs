using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Validation;

/// <summary>Scores a cohort firm by firm, keeping only the numbers, and then measures each model.</summary>
public sealed class Backtest(Horizon horizon, Scorer scorer)
{
    private const int FewEvents = 30;

    private readonly Cohort _cohort = new(horizon);
    private readonly Track[] _tracks = [.. scorer.Models.Select(model => new Track(model))];

    public void Add(Statement statement, DateOnly? failedOn)
    {
        if (_cohort.Add(statement, failedOn) is not { } figures)
            return;
        foreach (var track in _tracks)
            track.Add(figures);
    }

    /// <summary>A firm of the year that stability is measured against.</summary>
    public void AddForComparison(Statement statement)
    {
        var figures = new Figures(statement);
        foreach (var track in _tracks)
            track.ComparedScores.Add(track.Model.Score(figures).Score);
    }

    public BacktestReport Report(int? compareYear)
    {
        _cohort.RequireFirms();
        int[] everyone = [.. Enumerable.Range(0, _cohort.Failed.Count)];
        var scoring = Array.FindAll(_tracks, track => track.Risks.Exists(double.IsFinite));
        var events = _cohort.Failed.Count(failed => failed);

        IEnumerable<Slice> SliceBy(string by, Func<int, string> value) =>
            everyone
                .GroupBy(value)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => Measure(by, group.Key, [.. group], scoring));

        return new BacktestReport
        {
            Year = horizon.Year,
            HorizonMonths = horizon.Months,
            Firms = everyone.Length,
            Events = events,
            AlreadyFailed = _cohort.AlreadyFailed,
            Results = [.. _tracks.Select(track => Measure(track, everyone))],
            Common = Measure(
                "common",
                "all",
                Array.FindAll(everyone, row => Array.TrueForAll(scoring, track => !double.IsNaN(track.Risks[row]))),
                scoring
            ),
            Slices =
            [
                .. SliceBy("industry", row => _cohort.Traits[row].Industry),
                .. SliceBy("form", row => _cohort.Traits[row].Form.CamelCase()),
                .. SliceBy("size", row => _cohort.Traits[row].Size),
            ],
            CompareYear = _tracks[0].ComparedScores.Count > 0 ? compareYear : null,
            Warnings = [.. Warnings(events).Select(warning => warning.In(scorer.Language))],
        };
    }

    private IEnumerable<Message> Warnings(int events)
    {
        if (events == 0)
            yield return new Message("backtest.noEvents");
        else if (events < FewEvents)
            yield return new Message("backtest.fewEvents", ("events", events));
        if (horizon.Year == Horizon.OfCourtCases.Year && scorer.Models.Any(model => model.Origin == Origin.Fitted))
        {
            yield return new Message(
                "backtest.inSample",
                ("model", ModelCatalog.CourtModelId),
                ("year", Horizon.OfCourtCases.Year)
            );
        }
        foreach (var warning in _cohort.Warnings())
            yield return warning;
    }

    private Slice Measure(string by, string value, int[] rows, Track[] tracks) =>
        new(
            by,
            value,
            rows.Length,
            rows.Count(row => _cohort.Failed[row]),
            [
                .. from track in tracks
                let power = Discrimination.Of(track.Risks, _cohort.Failed, rows)
                select new ModelRanking
                {
                    Model = track.Model.Id,
                    Coverage = Share(power.Firms, rows.Length) ?? 0,
                    Scored = power.Firms,
                    Events = power.Events,
                    Auc = power.Auc,
                    AucInterval = power.AucInterval,
                },
            ]
        );

    private ModelBacktest Measure(Track track, int[] everyone)
    {
        var power = Discrimination.Of(track.Risks, _cohort.Failed, everyone);
        var byZone = everyone
            .Where(row => !double.IsNaN(track.Risks[row]))
            .ToLookup(row => (track.Model.Zones[track.Zones[row]].Id, track.Model.Zones[track.Zones[row]].Risk));
        List<ZoneOutcome> zones =
        [
            .. from zone in track.Model.Zones.Select(zone => (zone.Id, zone.Risk)).Distinct()
            let firms = byZone[zone].Count()
            let events = byZone[zone].Count(row => _cohort.Failed[row])
            select new ZoneOutcome(zone.Id, zone.Risk, firms, events, Share(events, firms)),
        ];
        var flagged = zones.FindAll(zone => zone.Risk == Risk.High);
        return new ModelBacktest
        {
            Model = track.Model.Id,
            Version = track.Model.Version,
            Coverage = (double)power.Firms / everyone.Length,
            Scored = power.Firms,
            Events = power.Events,
            Auc = power.Auc,
            AucInterval = power.AucInterval,
            Ks = power.Ks,
            TypeIError = Share(power.Events - flagged.Sum(zone => zone.Events), power.Events),
            TypeIIError = Share(flagged.Sum(zone => zone.Firms - zone.Events), power.Firms - power.Events),
            Zones = zones,
            Roc = power.Roc,
            Calibration = track.Model.Definition.Probability is null
                ? null
                : Calibration.Of(track.Probabilities, _cohort.Failed),
            StabilityIndex = Stability.Index(track.ComparedScores, track.Scores),
        };
    }

    private static double? Share(int part, int whole) => whole == 0 ? null : (double)part / whole;

    /// <summary>One model's numbers for every firm. NaN marks a firm that it could not score.</summary>
    private sealed class Track(Model model)
    {
        // Where size enters the probability alone, the probability is the model's forecast.
        private readonly bool _ranksByProbability = model.Segments.Any(segment =>
            segment.ProbabilityFactors.Length > 0
        );

        public Model Model => model;

        public List<double> Scores { get; } = [];

        public List<double> Risks { get; } = [];

        public List<double> Probabilities { get; } = [];

        public List<byte> Zones { get; } = [];

        public List<double> ComparedScores { get; } = [];

        public void Add(Figures figures)
        {
            var outcome = model.Score(figures);
            Scores.Add(outcome.Score);
            Risks.Add(_ranksByProbability ? outcome.Probability : -model.SaferDirection * outcome.Score);
            Zones.Add(outcome.Zone);
            if (model.Definition.Probability is not null)
                Probabilities.Add(outcome.Probability);
        }
    }
}
