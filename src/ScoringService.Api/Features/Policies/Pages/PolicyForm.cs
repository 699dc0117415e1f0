using System.Globalization;
using System.Text.Json.Nodes;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;

namespace ScoringService.Api.Features.Policies.Pages;

/// <summary>Turns a policy into the screen's fields, and what was changed there into a change of the policy.</summary>
internal static class PolicyForm
{
    public const string Seen = "seen";
    public const string WorstGrade = "bounds.worstGrade";
    public const string NewKind = "newKind";

    /// <summary>In the page's address: a probability for each grade and for none, joined by underscores.</summary>
    public const string Offered = "offered";

    public static PolicyField NewShare { get; } = PolicyField.Share("newShare", new Message("policy.newShare"));

    /// <summary>For each grade, the days past due from which it is the best allowed.</summary>
    public static IEnumerable<(Grade Grade, string Name)> Caps =>
        Enum.GetValues<Grade>().Select(grade => (grade, $"pastDue.caps.{grade}"));

    public static TypedForm Of(Policy policy, Language language)
    {
        var form = new TypedForm { [Seen] = policy.Version.ToString(CultureInfo.InvariantCulture) };
        var json = PolicyJson.Write(policy);
        foreach (var field in PolicyField.All(policy))
            form[field.Name] = field.TextIn(json, language);
        form[WorstGrade] = $"{policy.Bounds.WorstGrade}";
        foreach (var (grade, name) in Caps)
        {
            var cap = policy.PastDue.Caps.FirstOrDefault(cap => cap.Grade == grade);
            form[name] = cap?.OverDays.ToString(CultureInfo.InvariantCulture) ?? "";
        }

        return form;
    }

    /// <summary>The policy's form with a backtest's default rates filled in. Null when the text is not such a list.</summary>
    public static TypedForm? WithOffer(Policy policy, string offered, Language language)
    {
        var rates = offered
            .Split('_')
            .Select(text =>
                decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var rate)
                && rate <= 1
                    ? rate
                    : -1
            )
            .ToList();
        if (rates is not [var a, var b, var c, var d, var e, var unrated] || rates.Contains(-1))
            return null;
        var probabilities = new DefaultProbabilities
        {
            A = a,
            B = b,
            C = c,
            D = d,
            E = e,
            Unrated = unrated,
        };
        return Of(policy with { DefaultProbability = probabilities }, language);
    }

    /// <summary>The fields in which the two differ. A decimal comma for a point is no difference.</summary>
    public static List<string> Differences(TypedForm one, TypedForm other) =>
        [.. one.Names.Union(other.Names).Where(name => one[name].Replace(',', '.') != other[name].Replace(',', '.'))];

    public static IEnumerable<(string Name, Message Label)> Labels(Policy policy) =>
        [
            .. PolicyField.All(policy).Select(field => (field.Name, field.Label)),
            (WorstGrade, new Message("policy.worstGrade")),
            .. Caps.Select(cap => (cap.Name, CapLabel(cap.Grade))),
        ];

    public static Message CapLabel(Grade grade) => new("policy.capDays", ("grade", $"{grade}"));

    /// <summary>Only what differs from the policy that the person saw is read. Mistakes are marked on the form.</summary>
    public static JsonObject ReadChange(TypedForm form, Policy seen)
    {
        var changed = Differences(form, Of(seen, Language.En));
        JsonObject change = [];
        foreach (var field in PolicyField.All(seen).Where(field => changed.Contains(field.Name)))
            Set(change, field.Name, field.Read(form));
        if (changed.Contains(WorstGrade))
            Set(change, WorstGrade, form[WorstGrade]);
        if (Caps.Any(cap => changed.Contains(cap.Name)))
            Set(change, "pastDue.caps", ReadCaps(form));
        if (changed.Contains(NewKind) || changed.Contains(NewShare.Name))
            ReadNewKind(form, seen, change);
        return change;
    }

    private static JsonArray ReadCaps(TypedForm form) =>
        [
            .. from cap in Caps
            let days = form.WholeNumber(cap.Name, 0, PolicyValidator.MaxDays)
            where days is not null
            select new JsonObject { ["overDays"] = days, ["grade"] = $"{cap.Grade}" },
        ];

    private static void ReadNewKind(TypedForm form, Policy seen, JsonObject change)
    {
        form.Require(NewKind);
        var kind = form[NewKind];
        var names =
            from known in seen.Collateral.Keys
            let label = PolicyWords.CollateralKind(known)
            from name in new[] { known, label.In(Language.En), label.In(Language.Uk) }
            select name;
        if (names.Contains(kind, StringComparer.OrdinalIgnoreCase))
            form.Fail(NewKind, new Message("policy.repeatedKind", ("kind", kind)));
        (change["collateral"] ??= new JsonObject())[kind] = NewShare.Read(form);
    }

    private static void Set(JsonObject change, string path, JsonNode? value)
    {
        if (path.Split('.') is [var group, var name])
            (change[group] ??= new JsonObject())[name] = value;
        else
            change[path] = value;
    }
}
