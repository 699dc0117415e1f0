using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Validation;

/// <summary>Scores a cohort firm by firm, keeping only the numbers, and then measures each model.</summary>
public sealed class Backtest
{
    public const string RatingName = "rating";
    public const string VoteName = "summary";

    /// <summary>With fewer failures than this, the figures are rough.</summary>
    public const int FewEvents = 30;

    private readonly Cohort _cohort;
    private readonly Track[] _tracks;
    private readonly Track? _grade;

    /// <param name="horizon">The year of the filings, and how long their firms are followed.</param>
    /// <param name="catalog">Where the models come from.</param>
    /// <param name="models">Ids, "all", "rating" or "summary". None means the default set.</param>
    /// <exception cref="ModelingException">A name is unknown.</exception>
    public Backtest(Horizon horizon, ModelCatalog catalog, IEnumerable<string> models)
    {
        _cohort = new Cohort(horizon);
        _tracks = [.. Forecaster.Named(models, catalog, horizon.Event).Select(one => new Track(one, horizon.Event))];
        if (horizon.Event == FailureEvent.Default && catalog.Rater.Model is not null)
        {
            _grade = Array.Find(_tracks, track => track.Forecaster.IsRating)
                ?? new Track(Forecaster.Named([RatingName], catalog, horizon.Event)[0], horizon.Event);
        }
    }

    /// <summary>What a backtest on defaults sets its grades' rates beside, whichever models it tests.</summary>
    public PolicyProbabilities? Policy { get; init; }

    private int ComparedFirms => _tracks[0].ComparedScores.Count;

    /// <summary>Reads the horizon's year, for distress the next one, and the year to measure stability against.</summary>
    public void Read(YearReader read, int compareYear)
    {
        _cohort.ReadNextYear(read);
        foreach (var (statement, failedOn) in read(_cohort.Horizon.Year))
            Add(statement, failedOn);
        foreach (var (statement, _) in read(compareYear))
            AddForComparison(statement);
    }

    public void Add(Statement statement, DateOnly? failedOn)
    {
        if (_cohort.Add(statement, failedOn) is not { } figures)
            return;
        foreach (var track in _tracks)
            track.Add(figures);
        if (_grade is not null && !_tracks.Contains(_grade))
            _grade.Add(figures);
    }

    /// <summary>A firm of the year that stability is measured against.</summary>
    public void AddForComparison(Statement statement)
    {
        var figures = new Figures(statement);
        var isAdmitted = _cohort.Admits(figures);
        foreach (var track in _tracks)
            track.AddForComparison(figures, isAdmitted);
    }

    public BacktestReport Report(int? compareYear, Language language = Language.En)
    {
        _cohort.RequireFirms();
        int[] everyone = [.. Enumerable.Range(0, _cohort.Failed.Count)];
        var scoring = Array.FindAll(_tracks, track => track.Ranks.Exists(double.IsFinite));
        var scoredByAll = Array.FindAll(everyone, row =>
            Array.TrueForAll(scoring, track => !double.IsNaN(track.Ranks[row]))
        );
        var events = _cohort.Events;
        IEnumerable<Slice> SliceBy(string by, Func<FirmTraits, string> value) =>
            everyone
                .GroupBy(row => value(_cohort.Traits[row]))
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => Slice(by, group.Key, [.. group], scoring));

        return new BacktestReport
        {
            Year = _cohort.Horizon.Year,
            HorizonMonths = _cohort.Horizon.Months,
            Event = _cohort.Horizon.Event,
            Kved = _cohort.Horizon.Industries is { } industries ? string.Join(',', industries) : null,
            Firms = everyone.Length,
            Events = events,
            AlreadyFailed = _cohort.AlreadyFailed,
            Results = [.. _tracks.Select(track => Measure(track, everyone, compareYear))],
            Common = Slice("common", "all", scoredByAll, scoring),
            Slices =
            [
                .. SliceBy("industry", firm => firm.Industry),
                .. SliceBy("form", firm => firm.Form.CamelCase()),
                .. SliceBy("size", firm => firm.Size),
            ],
            CompareYear = ComparedFirms > 0 ? compareYear : null,
            DefaultRates =
                _grade is null || Policy is null
                    ? null
                    : DefaultRates.Of(ZonesOf(_grade, everyone), everyone.Length, events, _cohort.Horizon, Policy),
            Warnings = [.. Warnings(events).Select(warning => warning.In(language))],
        };
    }

    private IEnumerable<Message> Warnings(int events)
    {
        if (events == 0)
            yield return new Message("backtest.noEvents");
        else if (events < FewEvents)
            yield return new Message("backtest.fewEvents", ("events", events));

        foreach (var forecaster in _tracks.Select(track => track.Forecaster))
        {
            if (OwnSample(forecaster) is null)
                continue;
            var auc = CrossValidatedAuc(forecaster);
            var withAuc = forecaster.IsRating ? "backtest.gradeInSample" : "backtest.inSampleWithAuc";
            var key = auc is null ? "backtest.inSample" : withAuc;
            var model = forecaster.Model!.Id;
            yield return new Message(key, ("model", model), ("year", _cohort.Horizon.Year), ("auc", auc));
        }

        var firms = Math.Min(ComparedFirms, _cohort.Failed.Count);
        if (firms is > 0 and < Stability.MinFirms)
            yield return new Message("backtest.noStability", ("fewest", Stability.MinFirms), ("firms", firms));
        foreach (var warning in _cohort.Warnings())
            yield return warning;
    }

    /// <summary>What the model was fitted on, when that is the year and the event being tested.</summary>
    private SampleDefinition? OwnSample(Forecaster forecaster)
    {
        var horizon = _cohort.Horizon;
        if (forecaster.Model is not { } model || Measurement.SampleOf(model) is not { } sample)
            return null;

        // The AUCs that it records are of its main event.
        if (horizon.IsOfDistress && sample.DistressYear == horizon.Year)
            return sample with { CrossValidatedAuc = null, CrossValidatedGradeAuc = null };
        return sample.Year == horizon.Year && Measurement.EventOf(model) == horizon.Event ? sample : null;
    }

    private double? CrossValidatedAuc(Forecaster forecaster) =>
        forecaster.IsRating ? OwnSample(forecaster)?.CrossValidatedGradeAuc : OwnSample(forecaster)?.CrossValidatedAuc;

    private Slice Slice(string by, string value, int[] rows, Track[] tracks) =>
        new(
            by,
            value,
            rows.Length,
            rows.Count(row => _cohort.Failed[row]),
            [.. tracks.Select(track => Rank(track, rows))]
        );

    private ModelRanking Rank(Track track, int[] rows)
    {
        var power = Discrimination.Of(track.Ranks, _cohort.Failed, rows);
        return new ModelRanking
        {
            Model = track.Forecaster.Id,
            Coverage = Share(power.Firms, rows.Length) ?? 0,
            Scored = power.Firms,
            Events = power.Events,
            Auc = power.Auc,
            AucInterval = power.AucInterval,
        };
    }

    private ModelBacktest Measure(Track track, int[] everyone, int? compareYear)
    {
        var forecaster = track.Forecaster;
        var power = Discrimination.Of(track.Ranks, _cohort.Failed, everyone);
        var zones = ZonesOf(track, everyone);
        var flagged = zones.FindAll(zone => zone.Risk == Risk.High);
        return new ModelBacktest
        {
            Model = forecaster.Id,
            Version = forecaster.Model?.Version ?? 1,
            Coverage = (double)power.Firms / everyone.Length,
            Scored = power.Firms,
            Events = power.Events,
            Auc = power.Auc,
            AucInterval = power.AucInterval,
            CrossValidatedAuc = CrossValidatedAuc(forecaster),
            OwnIndustry = OwnIndustry(track, everyone),
            Ks = power.Ks,
            TypeIError = Share(power.Events - flagged.Sum(zone => zone.Events), power.Events),
            TypeIIError = Share(flagged.Sum(zone => zone.Firms - zone.Events), power.Firms - power.Events),
            Zones = zones,
            Roc = power.Roc,
            Calibration = track.Probabilities is { } probabilities
                ? Calibration.Of(probabilities, _cohort.Failed)
                : null,
            StabilityIndex = Stability.Index(track.ComparedScores, track.Scores),
            GradeMoves = track.Moves?.Count(isComparedEarlier: compareYear < _cohort.Horizon.Year),
        };
    }

    private List<ZoneOutcome> ZonesOf(Track track, int[] everyone)
    {
        var zones = track.Forecaster.Zones;
        var byZone = everyone
            .Where(row => !double.IsNaN(track.Ranks[row]))
            .ToLookup(row => zones[track.Zones[row]], row => _cohort.Failed[row]);
        return [.. zones.Distinct().Select(zone => ZoneOutcome.Of(zone.Id, zone.Risk, byZone[zone]))];
    }

    private ModelRanking? OwnIndustry(Track track, int[] everyone)
    {
        if (track.Forecaster.Model is not { Definition.Industries: not null } model)
            return null;
        return Rank(track, Array.FindAll(everyone, row => model.IsFor(_cohort.Traits[row].Kved)));
    }

    private static double? Share(int part, int whole) => whole == 0 ? null : (double)part / whole;

    /// <summary>One forecaster's numbers for every firm.</summary>
    private sealed class Track(Forecaster forecaster, FailureEvent failure)
    {
        public Forecaster Forecaster => forecaster;

        public List<double> Scores { get; } = [];

        public List<double> Ranks { get; } = [];

        public List<double>? Probabilities { get; } =
            Forecaster.HasProbabilityOf(failure, forecaster.Model) ? [] : null;

        public List<byte> Zones { get; } = [];

        public List<double> ComparedScores { get; } = [];

        public GradeMoves? Moves { get; } = forecaster.IsRating ? new(forecaster) : null;

        /// <summary>A firm's grade counts among the moves, even if that year's cohort would not take it.</summary>
        public void AddForComparison(Figures figures, bool isAdmitted)
        {
            if (!isAdmitted && Moves is null)
                return;
            var forecast = forecaster.Foresee(figures);
            Moves?.Add(figures.Statement, forecast, isCompared: true);
            if (isAdmitted)
                ComparedScores.Add(forecast.Score);
        }

        public void Add(Figures figures)
        {
            var forecast = forecaster.Foresee(figures);
            Scores.Add(forecast.Score);
            Ranks.Add(forecast.Rank);
            Zones.Add(forecast.Zone);
            Probabilities?.Add(forecast.Probability);
            Moves?.Add(figures.Statement, forecast, isCompared: false);
        }
    }
}
