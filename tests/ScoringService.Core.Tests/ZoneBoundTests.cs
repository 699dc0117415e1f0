using System.Globalization;
using ScoringService.Core.Models;

namespace ScoringService.Core.Tests;

public class ZoneBoundTests
{
    // "<" puts the bound in the next zone, and "≤" in this one.
    private static readonly Dictionary<string, string> Expected = new()
    {
        ["altman"] = "distress:H <1.81 grey:M ≤2.99 safe:L",
        ["altman.net-profit altman-private"] = "distress:H <1.23 grey:M ≤2.9 safe:L",
        ["altman.book-equity"] = "veryHigh:H <1.81 high:H <2.765 possible:M <2.99 low:L",
        ["altman-private.adapted"] = "veryHigh:H <1.81 high:H <2.77 medium:M <2.99 low:L",
        ["altman-private.net-profit"] = "distress:H <1.23 safe:L",
        ["altman-nonmanufacturing"] = "distress:H <1.1 grey:M ≤2.6 safe:L",
        ["two-factor chesser chesser.gross-revenue zmijewski"] = "safe:L <0 distress:H",
        ["springate springate.gross-revenue springate.averaged"] = "distress:H <0.862 safe:L",
        ["lis lis.gross-profit"] = "distress:H <0.037 safe:L",
        ["taffler taffler.gross-revenue taffler.gross-profit"] = "distress:H <0.2 grey:M ≤0.3 safe:L",
        ["beermann"] = "safe:L <0.236 grey:M ≤0.32 distress:H",
        ["saifullin-kadykov saifullin-kadykov.inventories"] = "distress:H <1 safe:L",
        ["irkutsk irkutsk.total-costs irkutsk.current-assets"] =
            "maximal:H ≤0 high:H ≤0.18 medium:M ≤0.32 low:L ≤0.42 minimal:L",
        ["tereshchenko"] = "semiBankrupt:H ≤0 threatened:H ≤1 disturbed:M ≤2 stable:L",
        ["matviychuk"] = "distress:H ≤1.104 safe:L",
        ["model-l"] = "distress:H <0 disturbed:M ≤0.435 stable:L",
        ["ceramic"] = "distress:H <0.02 disturbed:M ≤0.48 stable:L",
        ["grover"] = "distress:H ≤-0.02 grey:M <0.01 safe:L",
        ["fuzzy"] = "extreme:H ≤0.2 high:H ≤0.4 medium:M ≤0.6 low:L ≤0.8 negligible:L",
        ["ukraine-pd"] = "low:L <-0.4 medium:M <0.7 high:H",
    };

    public static TheoryData<string> Models =>
        [.. ModelCatalog.BuiltIn.Definitions.Select(definition => definition.Id)];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_bound_holds_on_both_sides_and_on_itself(string id)
    {
        var model = ModelCatalog.BuiltIn.Find(id, version: 1)!;
        var words = Expected.Single(entry => entry.Key.Split(' ').Contains(id)).Value.Split(' ');
        string ZoneAt(double score) =>
            model.Zones[model.Segments[0].ZoneOf(score)] is var zone ? $"{zone.Id}:{zone.Risk.ToString()[0]}" : "";

        Assert.Equal(words.Length / 2 + 1, model.Zones.Length);
        for (var i = 1; i < words.Length; i += 2)
        {
            var bound = double.Parse(words[i][1..], CultureInfo.InvariantCulture);
            var onIt = words[i][0] == '<' ? words[i + 1] : words[i - 1];
            Assert.Equal(
                [words[i - 1], onIt, onIt, onIt, words[i + 1]],
                new[] { bound - 1e-9, bound - 1e-15, bound, bound + 1e-15, bound + 1e-9 }.Select(ZoneAt)
            );
        }
    }
}
