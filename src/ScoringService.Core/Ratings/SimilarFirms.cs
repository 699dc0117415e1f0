using System.Collections.Frozen;
using System.Globalization;
using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// How one indicator is spread among the firms that a remark calls "such firms". The refit tool writes the table: a
/// row has the ratio, the KVED section, the size band and the quantiles that <see cref="Standings"/> also keeps.
/// </summary>
internal sealed class SimilarFirms(string ratioKey, string section, int band, double[] quantiles)
{
    public const string AllSections = "*";

    private static readonly FrozenDictionary<(string Ratio, string Section, int Band), SimilarFirms> Table = Load();

    /// <summary>That of the table of ratios where it has this one, so that a report gives one figure for a group.</summary>
    public double Median =>
        ShippedIndustries.MedianOf(ratioKey, section, (FirmSize)band) ?? quantiles[quantiles.Length / 2];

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

    private static FrozenDictionary<(string, string, int), SimilarFirms> Load()
    {
        using var reader = new StreamReader(typeof(SimilarFirms).Assembly.GetManifestResourceStream("similar.tsv")!);
        Dictionary<(string, string, int), SimilarFirms> table = [];
        while (reader.ReadLine()?.Split('\t') is [var ratio, var section, var size, .. var cells])
        {
            var band = int.Parse(size, CultureInfo.InvariantCulture);
            var quantiles = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
            table[(ratio, section, band)] = new SimilarFirms(ratio, section, band, quantiles);
        }

        return table.ToFrozenDictionary();
    }
}
