using System.Collections.Frozen;
using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// How one indicator is spread among the firms that a remark calls "such firms". The refit tool writes the table: a
/// row has the ratio, the KVED section, the size band and the quantiles that <see cref="Standings"/> also keeps.
/// </summary>
internal sealed class SimilarFirms(string section, int band, double[] quantiles, double? tabledMedian)
{
    public const string AllSections = "*";

    private static readonly FrozenDictionary<(string Ratio, string Section, int Band), SimilarFirms> Table = Load();

    /// <summary>That of the table of ratios where it has one, so that a report gives one figure for a group.</summary>
    public double Median => tabledMedian ?? quantiles[quantiles.Length / 2];

    /// <summary>The industry and the size.</summary>
    public Message Label =>
        field ??= new Message(
            "similar.group",
            ("industry", section == AllSections ? new Message("similar.allIndustries") : KvedSections.NameOf(section)),
            ("size", SizeOf(band))
        );

    /// <summary>All industries of the firm's size stand in where its section is unknown or has too few firms.</summary>
    public static SimilarFirms? For(Measure ratio, Figures figures)
    {
        var size = Standings.SizeBand(figures);
        return Table.GetValueOrDefault((ratio.Key!, figures.Statement.Kved?.Section ?? AllSections, size))
            ?? Table.GetValueOrDefault((ratio.Key!, AllSections, size));
    }

    /// <summary>The share of them with a lower value, ties counting half.</summary>
    public double ShareBelow(double value) => Standings.ShareBelow(quantiles, value);

    private static Message SizeOf(int band) =>
        band switch
        {
            0 => new Message("similar.small"),
            1 => new Message("similar.middle"),
            _ => new Message("similar.large"),
        };

    /// <summary>Read from the analysis's resource, since the analysis itself depends on ratings.</summary>
    private static Dictionary<(string, string, int), double?> TabledMedians()
    {
        using var reader = new StreamReader(typeof(SimilarFirms).Assembly.GetManifestResourceStream("industries.tsv")!);
        Dictionary<(string, string, int), double?> medians = [];
        string[] sizes = ["Under1m", "From1To10m", "From10m"];
        var group = (Section: AllSections, Band: 0);
        while (reader.ReadLine()?.Split('\t') is { } cells)
        {
            if (cells is [_, var letter, var size, _])
            {
                group = (letter, Array.IndexOf(sizes, size));
                continue;
            }

            medians[(cells[0], group.Section, group.Band)] = double.Parse(
                cells[cells.Length / 2],
                CultureInfo.InvariantCulture
            );
        }

        return medians;
    }

    private static FrozenDictionary<(string, string, int), SimilarFirms> Load()
    {
        using var reader = new StreamReader(typeof(SimilarFirms).Assembly.GetManifestResourceStream("similar.tsv")!);
        Dictionary<(string, string, int), SimilarFirms> table = [];
        var medians = TabledMedians();
        while (reader.ReadLine()?.Split('\t') is [var ratio, var section, var size, .. var cells])
        {
            var band = int.Parse(size, CultureInfo.InvariantCulture);
            var quantiles = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
            table[(ratio, section, band)] = new SimilarFirms(
                section,
                band,
                quantiles,
                medians.GetValueOrDefault((ratio, section, band))
            );
        }

        return table.ToFrozenDictionary();
    }
}
