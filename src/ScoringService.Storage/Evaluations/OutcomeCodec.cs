using System.Buffers.Binary;
using ScoringService.Core.Models;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// A revision's outcomes as bytes: a version, then for each model a byte of status and flags, followed, when it
/// scored, by its zone, its score and any probability. Databases hold these bytes, so every version stays readable.
/// </summary>
internal static class OutcomeCodec
{
    private const byte Version = 1;
    private const byte StatusBits = 3;
    private const byte ApplicableBit = 4;
    private const byte ProbabilityBit = 8;

    // Within a model's entry.
    private const int ZoneAt = 1;
    private const int ScoreAt = 2;
    private const int ProbabilityAt = ScoreAt + sizeof(double);

    public static byte[] Encode(Outcome[] outcomes)
    {
        var length = 1;
        foreach (var outcome in outcomes)
            length += Length(Header(outcome));

        var bytes = new byte[length];
        bytes[0] = Version;
        var rest = bytes.AsSpan(1);
        foreach (var outcome in outcomes)
        {
            var header = Header(outcome);
            rest[0] = header;
            if (outcome.IsScored)
            {
                rest[ZoneAt] = outcome.Zone;
                BinaryPrimitives.WriteDoubleLittleEndian(rest[ScoreAt..], outcome.Score);
            }

            if (HasProbability(header))
                BinaryPrimitives.WriteDoubleLittleEndian(rest[ProbabilityAt..], outcome.Probability);
            rest = rest[Length(header)..];
        }

        return bytes;
    }

    public static void Decode(ReadOnlySpan<byte> bytes, Span<Outcome> outcomes)
    {
        if (bytes[0] != Version)
            throw new InvalidDataException("These results were stored by a later release.");
        var rest = bytes[1..];
        foreach (ref var outcome in outcomes)
        {
            var header = rest[0];
            outcome = new Outcome((Status)(header & StatusBits), (header & ApplicableBit) != 0);
            if (outcome.IsScored)
                outcome = outcome with { Zone = rest[ZoneAt], Score = ReadDouble(rest[ScoreAt..]) };
            if (HasProbability(header))
                outcome = outcome with { Probability = ReadDouble(rest[ProbabilityAt..]) };
            rest = rest[Length(header)..];
        }
    }

    private static byte Header(in Outcome outcome)
    {
        var header = (byte)outcome.Status;
        if (outcome.Applicable)
            header |= ApplicableBit;
        if (!double.IsNaN(outcome.Probability))
            header |= ProbabilityBit;
        return header;
    }

    private static bool HasProbability(byte header) => (header & ProbabilityBit) != 0;

    private static int Length(byte header)
    {
        if ((Status)(header & StatusBits) != Status.Scored)
            return 1;
        return HasProbability(header) ? ProbabilityAt + sizeof(double) : ProbabilityAt;
    }

    private static double ReadDouble(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadDoubleLittleEndian(bytes);
}
