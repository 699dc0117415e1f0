using System.Buffers;
using System.Numerics;
using System.Text;

namespace ScoringService.Core.Statements;

/// <summary>
/// A statement as compact bytes, without its EDRPOU. Equal statements give equal bytes. Databases hold these bytes,
/// so a change of layout takes a new version number, and every earlier version stays readable.
/// </summary>
internal static class StatementCodec
{
    // Layout 2 adds the previous income and line 1490. Layout 3 adds the later lines, and a byte that says whether the
    // statement is consolidated. Layout 4 is the third, of balances that are averages. Layout 5 adds a byte of flags,
    // and after the rest the inputs of a trailing year. Each statement takes the oldest layout that holds it, and so
    // keeps its fingerprint.
    private const byte FirstLayout = 1;
    private const byte SecondLayout = 2;
    private const byte ThirdLayout = 3;
    private const byte FourthLayout = 4;
    private const byte FifthLayout = 5;
    private const byte NegativeBit = 0x80;
    private const int MaxBytesPerEntry = 18;

    [Flags]
    private enum Has : byte
    {
        Name = 1,
        Kved = 2,
        Form = 4,
        Start = 8,
        Income = 16,
        Inflation = 32,
        Ratings = 64,
        PreviousIncome = 128,
    }

    [Flags]
    private enum Extras : byte
    {
        Averaged = 1,
        LastYearIncome = 2,
        LastYear = 4,
        SamePeriod = 8,
    }

    public static byte[] Encode(Statement statement)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(MaxLength(statement));
        var writer = new Writer(buffer);
        writer.Statement(statement);
        var bytes = buffer[..writer.Length];
        ArrayPool<byte>.Shared.Return(buffer);
        return bytes;
    }

    public static Statement Decode(ReadOnlySpan<byte> bytes, Edrpou? edrpou) => new Reader(bytes).Statement(edrpou);

    /// <summary>Null when it is the group's statement and the firm's own is wanted, or the reverse.</summary>
    public static Statement? DecodeOfKind(byte[]? bytes, bool isConsolidated) =>
        bytes is not null && IsConsolidated(bytes) == isConsolidated ? Decode(bytes, null) : null;

    public static bool IsConsolidated(ReadOnlySpan<byte> bytes) => bytes is [>= ThirdLayout, not 0, ..];

    private static int MaxLength(Statement? statement)
    {
        if (statement is null)
            return 0;
        var entries =
            statement.End.Entries.Length
            + (statement.Start?.Entries.Length ?? 0)
            + (statement.Income?.Entries.Length ?? 0)
            + (statement.PreviousIncome?.Entries.Length ?? 0)
            + (statement.LastYearIncome?.Entries.Length ?? 0);
        var letters = (statement.Name?.Length ?? 0) + (statement.Ratings?.Keys.Sum(key => key.Length + 2) ?? 0);
        var earlier = MaxLength(statement.Earlier?.LastYear) + MaxLength(statement.Earlier?.SamePeriod);
        return 64 + entries * MaxBytesPerEntry + 3 * letters + earlier;
    }

    private static Extras ExtrasOf(Statement statement) =>
        (statement.Averaged ? Extras.Averaged : 0)
        | (statement.LastYearIncome is null ? 0 : Extras.LastYearIncome)
        | (statement.Earlier?.LastYear is null ? 0 : Extras.LastYear)
        | (statement.Earlier?.SamePeriod is null ? 0 : Extras.SamePeriod);

    private static byte LayoutOf(Statement statement)
    {
        if (statement.LastYearIncome is not null || statement.Earlier is not null)
            return FifthLayout;
        if (statement.Averaged)
            return FourthLayout;
        if (statement.Consolidated)
            return ThirdLayout;
        var layout = statement.PreviousIncome is null ? FirstLayout : SecondLayout;
        ReadOnlySpan<Section?> sections = [statement.Start, statement.End, statement.Income, statement.PreviousIncome];
        foreach (var section in sections)
        {
            foreach (ref readonly var entry in (section ?? Section.Blank).Entries)
            {
                if (Lines.IsAddedLater(entry.Key.Number))
                    return ThirdLayout;
                if (entry.Key.Number == 1490)
                    layout = SecondLayout;
            }
        }

        return layout;
    }

    private ref struct Writer(Span<byte> buffer)
    {
        private readonly Span<byte> _buffer = buffer;

        public int Length { get; private set; }

        public void Statement(Statement statement)
        {
            static Has If(bool present, Has part) => present ? part : 0;

            var layout = LayoutOf(statement);
            Byte(layout);
            if (layout >= ThirdLayout)
                Byte(Convert.ToByte(statement.Consolidated));
            if (layout >= FifthLayout)
                Byte((byte)ExtrasOf(statement));
            Byte(
                (byte)(
                    If(statement.Name is not null, Has.Name)
                    | If(statement.Kved is not null, Has.Kved)
                    | If(statement.Form is not null, Has.Form)
                    | If(statement.Start is not null, Has.Start)
                    | If(statement.Income is not null, Has.Income)
                    | If(statement.InflationPercent is not null, Has.Inflation)
                    | If(statement.Ratings is { Count: > 0 }, Has.Ratings)
                    | If(statement.PreviousIncome is not null, Has.PreviousIncome)
                )
            );
            Number((uint)statement.Year);
            Byte((byte)statement.Months);
            Text(statement.Name);
            Text(statement.Kved?.ToString());
            if (statement.Form is { } form)
                Byte((byte)form);
            Section(statement.Start);
            Section(statement.End);
            Section(statement.Income);
            Section(statement.PreviousIncome);
            if (statement.InflationPercent is { } inflation)
                Amount(inflation);
            if (statement.Ratings is { Count: > 0 } ratings)
                Ratings(ratings);
            Section(statement.LastYearIncome);
            if (statement.Earlier?.LastYear is { } lastYear)
                Statement(lastYear);
            if (statement.Earlier?.SamePeriod is { } samePeriod)
                Statement(samePeriod);
        }

        private void Ratings(IReadOnlyDictionary<string, Level> ratings)
        {
            Number((uint)ratings.Count);
            foreach (var (key, level) in ratings.OrderBy(rating => rating.Key, StringComparer.Ordinal))
            {
                Text(key);
                Byte((byte)level);
            }
        }

        private void Section(Section? section)
        {
            if (section is null)
                return;
            Number((uint)section.Entries.Length);
            var previous = 0;
            foreach (ref readonly var entry in section.Entries)
            {
                Number((uint)(entry.Key.Number - previous));
                Amount(entry.Amount);
                previous = entry.Key.Number;
            }
        }

        private void Amount(decimal amount)
        {
            Span<int> bits = stackalloc int[4];
            decimal.GetBits(amount, bits);
            var low = (ulong)(uint)bits[1] << 32 | (uint)bits[0];
            if (bits[2] == 0)
                Amount(low, amount.Scale, bits[3] < 0);
            else
                Amount(new UInt128((uint)bits[2], low), amount.Scale, bits[3] < 0);
        }

        private void Amount<T>(T digits, byte scale, bool isNegative)
            where T : IBinaryInteger<T>
        {
            // 1.50 and 1.5 are one amount.
            var ten = T.CreateTruncating(10);
            for (; scale > 0 && T.IsZero(digits % ten); scale--)
                digits /= ten;
            Byte((byte)(scale | (isNegative && !T.IsZero(digits) ? NegativeBit : 0)));
            Number(digits);
        }

        private void Text(string? text)
        {
            if (text is null)
                return;
            Number((uint)Encoding.UTF8.GetByteCount(text));
            Length += Encoding.UTF8.GetBytes(text, _buffer[Length..]);
        }

        private void Number<T>(T number)
            where T : IBinaryInteger<T>
        {
            for (; number >= T.CreateTruncating(0x80); number >>= 7)
                Byte((byte)(byte.CreateTruncating(number) | 0x80));
            Byte(byte.CreateTruncating(number));
        }

        private void Byte(byte value) => _buffer[Length++] = value;
    }

    private ref struct Reader(ReadOnlySpan<byte> bytes)
    {
        private readonly ReadOnlySpan<byte> _bytes = bytes;
        private int _position;

        public Statement Statement(Edrpou? edrpou)
        {
            var layout = Byte();
            if (layout is < FirstLayout or > FifthLayout)
                throw new InvalidDataException("This statement was stored by a later release.");
            var isConsolidated = layout >= ThirdLayout && Byte() != 0;
            var extras = layout >= FifthLayout ? (Extras)Byte() : 0;
            var has = (Has)Byte();
            return new Statement
            {
                Edrpou = edrpou,
                Consolidated = isConsolidated,
                Averaged = layout == FourthLayout || extras.HasFlag(Extras.Averaged),
                Year = (int)Number(),
                Months = Byte(),
                Name = has.HasFlag(Has.Name) ? Text() : null,
                Kved = has.HasFlag(Has.Kved) ? Kved.Parse(Text()) : null,
                Form = has.HasFlag(Has.Form) ? (Form)Byte() : null,
                Start = has.HasFlag(Has.Start) ? Section() : null,
                End = Section(),
                Income = has.HasFlag(Has.Income) ? Section() : null,
                PreviousIncome = has.HasFlag(Has.PreviousIncome) ? Section() : null,
                InflationPercent = has.HasFlag(Has.Inflation) ? Amount() : null,
                Ratings = has.HasFlag(Has.Ratings) ? Ratings() : null,
                LastYearIncome = extras.HasFlag(Extras.LastYearIncome) ? Section() : null,
                Earlier = Earlier(extras),
            };
        }

        private EarlierPeriods? Earlier(Extras extras)
        {
            var lastYear = extras.HasFlag(Extras.LastYear) ? Statement(null) : null;
            var samePeriod = extras.HasFlag(Extras.SamePeriod) ? Statement(null) : null;
            return lastYear is null && samePeriod is null ? null : new EarlierPeriods(lastYear, samePeriod);
        }

        private Dictionary<string, Level> Ratings()
        {
            Dictionary<string, Level> ratings = [];
            for (var left = (int)Number(); left > 0; left--)
                ratings.Add(Text(), (Level)Byte());
            return ratings;
        }

        private Section Section()
        {
            Span<Entry> entries = stackalloc Entry[(byte)Number()];
            var key = 0;
            foreach (ref var entry in entries)
                entry = new Entry(SectionKey.FromNumber(key += (int)Number()), Amount());
            return new Section(entries);
        }

        private decimal Amount()
        {
            var header = Byte();
            var digits = Number();
            return new decimal(
                (int)(uint)digits,
                (int)(uint)(digits >> 32),
                (int)(uint)(digits >> 64),
                header >= NegativeBit,
                (byte)(header & ~NegativeBit)
            );
        }

        private string Text()
        {
            var length = (int)Number();
            _position += length;
            return Encoding.UTF8.GetString(_bytes.Slice(_position - length, length));
        }

        private UInt128 Number()
        {
            // Nearly every number ends within 63 bits, which are much cheaper to shift.
            ulong low = 0;
            for (var shift = 0; shift < 63; shift += 7)
            {
                var next = Byte();
                low |= (ulong)(uint)(next & 0x7F) << shift;
                if (next < 0x80)
                    return low;
            }

            return Number() << 63 | low;
        }

        private byte Byte() => _bytes[_position++];
    }
}
