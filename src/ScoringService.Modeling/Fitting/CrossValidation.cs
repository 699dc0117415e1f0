using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Fitting;

/// <summary>Scores every firm with a model that never saw it.</summary>
internal sealed class CrossValidation
{
    private readonly Sample _sample;
    private readonly double[] _risks;
    private readonly double[] _scores;
    private readonly double[] _probabilities;
    private readonly Grade?[] _grades;
    private readonly List<double> _foldAucs = [];

    private CrossValidation(Sample sample)
    {
        _sample = sample;
        _risks = [.. sample.Failed.Select(_ => double.NaN)];
        _scores = [.. _risks];
        _probabilities = [.. _risks];
        _grades = new Grade?[_risks.Length];
    }

    public static Message SeparatedFold { get; } = new("fit.separatedFold");

    /// <summary>
    /// Only the <paramref name="used"/> rows are measured, since the final model can score no others.
    /// </summary>
    public static CrossValidationReport Run(
        Sample sample,
        int[] used,
        FitSettings settings,
        Func<Training, FittedModel> fit,
        List<Message> warnings
    )
    {
        var validation = new CrossValidation(sample);
        var folds = Deal(sample, settings);
        var distress = sample.Distress.Select(year => new CrossValidation(year)).ToList();
        var distressFolds = distress.ConvertAll(year => Follow(year._sample, sample, folds, settings));
        for (var fold = 0; fold < settings.Folds; fold++)
        {
            try
            {
                int[] Rows(int[] dealt, bool isHeldOut) =>
                    [.. Enumerable.Range(0, dealt.Length).Where(row => dealt[row] == fold == isHeldOut)];
                var model = fit(new Training(Rows(folds, false), Rows(distressFolds.FirstOrDefault([]), false)));
                foreach (var (year, dealt) in distress.Zip(distressFolds))
                    year.Score(model.On(year._sample), Rows(dealt, true));
                validation.Score(model, Array.FindAll(used, row => folds[row] == fold));
                warnings.AddRange(model.Warnings.Where(warning => warning.Equals(SeparatedFold)).Except(warnings));
            }
            catch (ModelingException fault)
            {
                warnings.Add(Message.Join(new Message("fit.lostFold", ("fold", fold + 1)), fault.Cause));
            }
        }

        return validation.Report(used, settings.Folds) with
        {
            Distress = distress.Count == 0 ? null : [.. distress.Select((year, i) => year.DistressReport(i == 0))],
        };
    }

    /// <summary>Another year's rows go to their firm's fold. A firm that the sample lacks goes by its code.</summary>
    private static int[] Follow(Sample other, Sample sample, int[] folds, FitSettings settings)
    {
        Dictionary<Edrpou, int> dealt = [];
        foreach (var (row, firm) in sample.Cohort!.Traits.Index())
        {
            if (firm.Edrpou is { } code)
                dealt[code] = folds[row];
        }

        int FoldOf(Edrpou code) =>
            dealt.TryGetValue(code, out var fold) ? fold : (int)(StressSample.Draw($"{code}") % settings.Folds);
        return [.. other.Cohort!.Traits.Select(firm => FoldOf(firm.Edrpou!.Value))];
    }

    /// <summary>
    /// Each class of firm is shuffled and dealt out in turn, so every fold has its share of failures whatever the
    /// order of rows. A firm's rows stay together, or a model could score one year by remembering another.
    /// </summary>
    private static int[] Deal(Sample sample, FitSettings settings)
    {
        var firms = sample.RowsByFirm().ToArray();
        new Random(settings.Seed).Shuffle(firms);
        var folds = new int[sample.Failed.Count];
        foreach (var (place, rows) in firms.OrderBy(sample.AnyFailed).Index())
        {
            foreach (var row in rows)
                folds[row] = place % settings.Folds;
        }

        return folds;
    }

    private void Score(FittedModel model, int[] heldOut)
    {
        foreach (var row in heldOut)
        {
            var prediction = model.Predict(row);
            (_scores[row], _probabilities[row]) = prediction;
            _risks[row] = model.RiskOf(prediction);
            if (model.GradeOf(prediction.Score) is { } earned)
                _grades[row] = _sample.Cohort!.Traits[row].Eligibility.Allow(earned);
        }

        if (AucOf(_risks, heldOut) is { } auc)
            _foldAucs.Add(auc);
    }

    private CrossValidationReport Report(int[] used, int folds)
    {
        var power = Discrimination.Of(_risks, _sample.Failed, used);
        var isGraded = Array.Exists(_grades, grade => grade is not null);
        return new CrossValidationReport
        {
            Folds = folds,
            Firms = power.Firms,
            Events = power.Events,
            Coverage = (double)power.Firms / _risks.Length,
            Auc = power.Auc,
            AucInterval = power.AucInterval,
            Ks = power.Ks,
            FoldAucs = _foldAucs,
            AucWithoutSize = _sample.Features.Any(feature => feature.IsSize) ? AucOf(_scores, used) : null,
            AucBySize = _sample.Cohort is { } cohort ? AucBySize(cohort, used) : null,
            Calibration = Calibration.Of(_probabilities, _sample.Failed),
            Grades = isGraded ? GradesOf(used) : null,
            GradesFrom10m = isGraded ? GradesOf(Array.FindAll(used, row => _sample.Cohort!.Traits[row].IsLarge)) : null,
        };
    }

    private DistressReport DistressReport(bool isFitted)
    {
        var cohort = _sample.Cohort!;
        var rows = Array.FindAll(_sample.AllRows(), row => !double.IsNaN(_scores[row]));
        return new DistressReport
        {
            Year = cohort.Horizon.Year,
            Fitted = isFitted,
            Firms = rows.Length,
            Events = rows.Count(row => _sample.Failed[row]),
            Auc = AucOf(_scores, rows),
            Grades = GradesOf(rows),
            GradesFrom10m = GradesOf(Array.FindAll(rows, row => cohort.Traits[row].IsLarge)),
        };
    }

    private Dictionary<string, double> AucBySize(Cohort cohort, int[] rows)
    {
        Dictionary<string, double> aucs = [];
        foreach (
            var band in rows.GroupBy(row => cohort.Traits[row].Size).OrderBy(band => band.Key, StringComparer.Ordinal)
        )
        {
            if (AucOf(_risks, band) is { } auc)
                aucs[band.Key] = auc;
        }

        return aucs;
    }

    private GradeReport GradesOf(int[] rows)
    {
        var ranks = Array.ConvertAll(_grades, grade => (double?)grade ?? double.NaN);
        var byGrade = rows.ToLookup(row => _grades[row], row => _sample.Failed[row]);
        ZoneOutcome OutcomeOf(Grade? grade) =>
            ZoneOutcome.Of(grade?.ToString() ?? "notRated", grade.ToRisk(), byGrade[grade]);
        return new GradeReport(
            AucOf(ranks, rows),
            [.. Enum.GetValues<Grade>().Select(grade => OutcomeOf(grade)), OutcomeOf(null)]
        );
    }

    private double? AucOf(double[] risks, IEnumerable<int> rows) => Discrimination.Of(risks, _sample.Failed, rows).Auc;
}
