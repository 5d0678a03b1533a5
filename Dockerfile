FROM python:3.13-slim

ENV PYTHONDONTWRITEBYTECODE=1 PYTHONUNBUFFERED=1 PORT=8000
WORKDIR /app

COPY requirements.txt ./
RUN pip install --no-cache-dir -r requirements.txt \
    && useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin moneyfactor

COPY moneyfactor moneyfactor
COPY templates templates
COPY static static

USER 10001
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=5s --start-period=10s \
    CMD ["python", "-c", "from moneyfactor.cli import check_health; check_health(pid=1)"]

# No shell in between, so that SIGTERM reaches the server. Arguments to `docker run` are its flags.
ENTRYPOINT ["python", "-m", "moneyfactor", "--host", "0.0.0.0"]
