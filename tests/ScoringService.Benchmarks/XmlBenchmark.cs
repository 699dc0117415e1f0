using System.IO.Compression;
using System.Xml;

namespace ScoringService.Benchmarks;

/// <summary>Like the state's open-data dump: a ZIP that holds a ZIP for each form.</summary>
internal static class XmlBenchmark
{
    private const int Filings = 590_000;

    public static async Task RunAsync(Bench bench)
    {
        var dump = await WriteDumpAsync(bench);
        Task<double> BareAsync() => Bench.SecondsAsync(() => Task.Run(() => PassOver(dump)));
        await using var service = (await bench.StartAsync()).Service;

        // There is time for one turn of each, so the baseline, once warm, is taken on both sides of it.
        await BareAsync();
        var before = await BareAsync();
        (string Work, string Route, double Floor)[] rows =
        [
            ("scoring", "v1/scores/batch?format=csv", 0.42),
            ("importing", "v1/imports", 0.13),
        ];
        foreach (var (work, route, floor) in rows)
        {
            var seconds = await Bench.PostFileAsync(service, route, dump);
            var after = await BareAsync();
            var bare = (before + after) / 2;
            before = after;
            bench.Report(
                $"{work} a ZIP of ZIPs with {Filings:N0} XML filings",
                $"{seconds:F0} s ({bare / seconds:F2}), {service.PeakMegabytes:F0} MB",
                $"unzipping and a bare XmlReader: {bare:F0} s",
                Bound.Share(bare / seconds, floor, goal: 0.6),
                Bound.Megabytes(service.PeakMegabytes, floor: 450, goal: 1024)
            );
        }

        if ((await service.Client.Get("v1/imports")).Json.Number("items.0.created") is var created and not Filings)
            throw new InvalidOperationException($"Only {created} filings were imported.");
    }

    private static async Task<string> WriteDumpAsync(Bench bench)
    {
        var folder = Directory.CreateDirectory(bench.PathTo("dump")).FullName;
        var files =
            from statement in bench.Repeated(Filings)
            let name = $"ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ «ФІРМА {statement.Edrpou}»"
            from file in (statement with { Name = name }).ToXml()
            select file;
        Dictionary<string, ZipArchive> forms = [];
        foreach (var (name, bytes) in files)
        {
            var form = name.Split('_')[2];
            if (!forms.TryGetValue(form, out var archive))
                forms[form] = archive = await ZipFile.OpenAsync($"{folder}/{form}.zip", ZipArchiveMode.Create);
            await using var entry = await archive.CreateEntry(name, CompressionLevel.Fastest).OpenAsync();
            await entry.WriteAsync(bytes);
        }

        foreach (var archive in forms.Values)
            await archive.DisposeAsync();
        var dump = bench.PathTo("dump.zip");
        await ZipFile.CreateFromDirectoryAsync(folder, dump, CompressionLevel.Fastest, includeBaseDirectory: false);
        return dump;
    }

    private static void PassOver(string dump)
    {
        using var outer = ZipFile.OpenRead(dump);
        foreach (var form in outer.Entries)
        {
            using var inner = new ZipArchive(form.Open());
            foreach (var entry in inner.Entries)
            {
                using var file = entry.Open();
                using var xml = XmlReader.Create(file);
                while (xml.Read()) { }
            }
        }
    }
}
