using System.Data.Common;
using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace ScoringService.Storage.Databases;

/// <summary>Reads a connection string, as Npgsql's pairs or as a postgresql:// URI, and adds the defaults.</summary>
internal static partial class PostgresSettings
{
    public const int DefaultPoolSize = 30;

    private const string KeepaliveTime = "TCP Keepalive Time";
    private const string KeepaliveInterval = "TCP Keepalive Interval";

    // The URI's parameters that Npgsql knows by more than another spacing.
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["connect_timeout"] = "Timeout",
        ["sslcert"] = "SSL Certificate",
        ["sslrootcert"] = "Root Certificate",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives_idle"] = KeepaliveTime,
        ["keepalives_interval"] = KeepaliveInterval,
    };

    // Npgsql cannot set these on its socket, so the system's values hold.
    private static readonly string[] LeftToTheSystem = ["keepalives_count", "tcp_user_timeout"];

    /// <summary>What it throws may quote the password, and must not be shown.</summary>
    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        var given = ConnectionUri().Match(text.Trim()) is { Success: true } uri
            ? PairsOf(uri)
            : new DbConnectionStringBuilder { ConnectionString = text };
        var settings = new NpgsqlConnectionStringBuilder(given.ConnectionString);
        void Default(string key, object value)
        {
            if (!given.ContainsKey(key) && !given.ContainsKey(key.Replace(" ", "", StringComparison.Ordinal)))
                settings[key] = value;
        }

        // A missing semicolon runs the password into one of these, which logs and the server's errors show.
        var shown = $"{settings.Host} {settings.Database} {settings.Username} {settings.SearchPath}";
        if (shown.Contains('=') || settings.Host is null || settings.Host.IndexOf('@') > 0)
            throw new FormatException();

        // An outage must become a 503 within five seconds, and a few replicas must fit PostgreSQL's default
        // of 100 connections.
        Default("Timeout", 4);
        Default("Maximum Pool Size", DefaultPoolSize);
        Default("Command Timeout", 60);
        Default("Write Buffer Size", 64 * 1024);
        Default("GSS Encryption Mode", "Disable");

        // Npgsql refuses the setting when there is no host to choose. Readiness then tells a standby.
        if (settings.Host.Contains(','))
            Default("Target Session Attributes", "prefer-primary");
        else
            settings.Remove("Target Session Attributes");
        return settings;
    }

    private static DbConnectionStringBuilder PairsOf(Match uri)
    {
        var pairs = new DbConnectionStringBuilder { ["Host"] = "localhost" };
        foreach (var key in new[] { "Username", "Password", "Host", "Database" })
        {
            if (uri.Groups[key].Length > 0)
                pairs[key] = Uri.UnescapeDataString(uri.Groups[key].Value);
        }

        if (uri.Groups["Port"].Success)
            pairs["Port"] = uri.Groups["Port"].Value;
        foreach (var parameter in uri.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (parameter.Split('=', 2).Select(Uri.UnescapeDataString).ToList() is not [var name, var value])
                throw new FormatException();
            if (LeftToTheSystem.Contains(name))
                continue;
            var keyword = Keywords.GetValueOrDefault(name) ?? name.Replace('_', ' ');
            pairs[keyword] = name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }

        TranslateKeepalives(pairs);
        return pairs;
    }

    /// <summary>In libpq, 0 turns them all off, a time of 0 is the system's, and a Unix socket has none.</summary>
    private static void TranslateKeepalives(DbConnectionStringBuilder pairs)
    {
        int? Take(string key)
        {
            int? number = pairs.TryGetValue(key, out var text)
                ? int.Parse((string)text, NumberStyles.None, CultureInfo.InvariantCulture)
                : null;
            pairs.Remove(key);
            return number;
        }

        var (wanted, idle, interval) = (Take("keepalives"), Take(KeepaliveTime), Take(KeepaliveInterval));
        if ((wanted ?? idle ?? interval) is null || wanted == 0 || pairs["Host"] is string and ['/' or '@', ..])
            return;
        pairs["TCP Keepalive"] = true;

        // Npgsql refuses an interval with no time. Two hours is the systems' usual one.
        if (idle > 0 || interval > 0)
            pairs[KeepaliveTime] = idle > 0 ? idle : 7200;
        if (interval > 0)
            pairs[KeepaliveInterval] = interval;
    }

    // System.Uri takes no list of hosts. An @ past the host means that a password's / or ? was left unescaped.
    [GeneratedRegex(
        """
            ^postgres(ql)?://
            ((?<Username>[^:/?]*)(:(?<Password>[^/?]*))?@)?
            ((\[(?<Host>[^\]]*)\]|(?<Host>[^:,/?@]*))(:(?<Port>\d+))?|(?<Host>[^/?@]*))
            (/(?<Database>[^?@]*))?
            (\?(?<query>[^@]*))?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex ConnectionUri();
}
