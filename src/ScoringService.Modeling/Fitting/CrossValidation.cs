using ScoringService.Core.Text;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Fitting;

/// <summary>Scores every firm with a model that never saw it.</summary>
internal static class CrossValidation
{
    public static Message SeparatedFold { get; } = new("fit.separatedFold");

    /// <summary>
    /// Each class is shuffled and dealt out in turn, so every fold has its share of failures whatever the order of
    /// rows.
    /// </summary>
    public static int[] Deal(IReadOnlyList<bool> failed, int folds, int seed)
    {
        int[] order = [.. Enumerable.Range(0, failed.Count)];
        new Random(seed).Shuffle(order);
        var assigned = new int[failed.Count];
        foreach (var (place, row) in order.OrderBy(row => failed[row]).Index())
            assigned[row] = place % folds;
        return assigned;
    }

    public static CrossValidationReport Run(
        Sample sample,
        FitSettings settings,
        Func<int[], FittedModel> fit,
        List<Message> warnings
    )
    {
        var folds = Deal(sample.Failed, settings.Folds, settings.Seed);
        int[] everyone = [.. Enumerable.Range(0, folds.Length)];
        double[] Unscored() => Array.ConvertAll(everyone, _ => double.NaN);
        var risks = Unscored();
        var scores = Unscored();
        var probabilities = Unscored();
        var foldAucs = new List<double>();
        for (var fold = 0; fold < settings.Folds; fold++)
        {
            try
            {
                var model = fit(Array.FindAll(everyone, row => folds[row] != fold));
                var heldOut = Array.FindAll(everyone, row => folds[row] == fold);
                foreach (var row in heldOut)
                {
                    var prediction = model.Predict(row);
                    (scores[row], probabilities[row]) = prediction;
                    risks[row] = model.RiskOf(prediction);
                }

                if (Discrimination.Of(risks, sample.Failed, heldOut).Auc is { } auc)
                    foldAucs.Add(auc);
                warnings.AddRange(model.Warnings.Where(warning => warning.Equals(SeparatedFold)).Except(warnings));
            }
            catch (ModelingException fault)
            {
                warnings.Add(Message.Join(new Message("fit.lostFold", ("fold", fold + 1)), fault.Cause));
            }
        }

        var power = Discrimination.Of(risks, sample.Failed, everyone);
        return new CrossValidationReport
        {
            Folds = settings.Folds,
            Coverage = (double)power.Firms / everyone.Length,
            Auc = power.Auc,
            AucInterval = power.AucInterval,
            Ks = power.Ks,
            FoldAucs = foldAucs,
            AucWithoutSize = sample.Features.Any(feature => feature.IsSize)
                ? Discrimination.Of(scores, sample.Failed, everyone).Auc
                : null,
            AucBySize = sample.Cohort is not { } cohort
                ? null
                : everyone
                    .GroupBy(row => cohort.Traits[row].Size)
                    .Select(group => (group.Key, Discrimination.Of(risks, sample.Failed, group).Auc))
                    .Where(band => band.Auc is not null)
                    .OrderBy(band => band.Key, StringComparer.Ordinal)
                    .ToDictionary(band => band.Key, band => band.Auc!.Value),
            Calibration = Calibration.Of(probabilities, sample.Failed),
        };
    }
}
