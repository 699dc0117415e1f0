using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Models;

namespace ScoringService.Storage.Tables;

/// <summary>Points at a firm's latest revision for a year, and repeats what lists, peers and portfolios scan.</summary>
internal sealed record EvaluationRow : IBulkRow
{
    public static string Table => "evaluations";

    public static string Columns =>
        "edrpou, year, revision, sent_fingerprint, used_fingerprint, division, risk, probability, assets, ratios";

    public required string Edrpou { get; init; }

    public short Year { get; init; }

    public int Revision { get; init; }

    /// <summary>Of the statement as it was sent.</summary>
    public long SentFingerprint { get; init; }

    /// <summary>Of the statement with what it inherited. Sending either again is no change.</summary>
    public long UsedFingerprint { get; init; }

    /// <summary>The KVED's first two digits.</summary>
    public short? Division { get; init; }

    public Risk Risk { get; init; }

    public double? Probability { get; init; }

    public double? Assets { get; init; }

    /// <summary>The main ratios, as 32-bit floats.</summary>
    public required byte[] Ratios { get; init; }

    public void WriteTo(IRowWriter row) =>
        row.Add(Edrpou)
            .Add(Year)
            .Add(Revision)
            .Add(SentFingerprint)
            .Add(UsedFingerprint)
            .Add(Division)
            .Add((short)Risk)
            .Add(Probability)
            .Add(Assets)
            .Add(Ratios);

    public static void Configure(EntityTypeBuilder<EvaluationRow> table)
    {
        table.ToTable(Table).HasKey(row => new { row.Edrpou, row.Year });
        table.HasIndex(row => new
        {
            row.Risk,
            row.Edrpou,
            row.Year,
        });
        table.HasIndex(row => new { row.Year, row.Division });
    }
}
