using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

internal static class SessionSetup
{
    /// <summary>A working day. It does not slide, since a withdrawn role shows only at sign-in.</summary>
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(10);

    public static void AddSessions(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddSingleton<Sessions>();
        services
            .AddAuthentication()
            .AddCookie(session =>
            {
                session.Cookie.Name = "scoring.session";
                session.ExpireTimeSpan = Lifetime;
                session.SlidingExpiration = false;
            });

        var protection = services.AddDataProtection().SetApplicationName("ScoringService");
        var certificate = SessionCertificate.Load(builder.Configuration);
        if (certificate is not null)
            protection.ProtectKeysWithCertificate(certificate);
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<ProtectionKeyStore>((keys, store) => keys.XmlRepository = new StoredKeyRing(store, certificate));
    }

    /// <summary>
    /// The framework would read and write its keys at start, when the database may be down or a standby, and though
    /// nobody may ever open a page. Call this after all else that adds data protection.
    /// </summary>
    public static void ReadProtectionKeysOnFirstUse(this IServiceCollection services)
    {
        var eager = services.Where(service =>
            service.ServiceType == typeof(IHostedService)
            && service.ImplementationType?.Assembly == typeof(KeyManagementOptions).Assembly
        );
        foreach (var service in eager.ToList())
            services.Remove(service);
    }
}
