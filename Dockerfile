# Untested: no Docker engine was at hand when this was written.
FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/triptych \
    && /opt/triptych/bin/pip install --no-cache-dir --constraint /source/requirements.txt \
       "/source[postgres,redis,s3]"

FROM python:3.11-slim
COPY --from=build /opt/triptych /opt/triptych
RUN useradd --uid 10001 triptych && install -d -o triptych -m 700 /data
ENV PATH=/opt/triptych/bin:$PATH TRIPTYCH_DATA_DIR=/data TRIPTYCH_HOST=0.0.0.0 TRIPTYCH_PORT=8000
USER triptych
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=30s --timeout=10s CMD python -c \
    "import urllib.request; urllib.request.urlopen('http://127.0.0.1:$TRIPTYCH_PORT/readyz')"
ENTRYPOINT ["triptych"]
CMD ["serve"]
