C     COMPLEX sums: a beam is carried to and fro between two mirrors by
C     Huygens's integral, until the cavity's lowest mode is left.
      PROGRAM CAVITY
      PARAMETER (N = 160)
      COMPLEX G(N,N), A(N), B(N)
      READ (5,*) NTRIP
      DO 10 J = 1, N
        A(J) = CMPLX(1., REAL(J)/N)
      DO 10 I = 1, N
        PHASE = 12*(REAL(I-J)/N)**2
   10 G(I,J) = CMPLX(COS(PHASE), SIN(PHASE))/N
      DO 30 K = 1, NTRIP
        CALL GATHER(N, G, A, B)
        CALL SPREAD(N, G, B, A)
        POWER = 0
        DO 20 I = 1, N
   20   POWER = POWER + REAL(A(I)*CONJG(A(I)))
        SCALE = 1/SQRT(POWER)
      DO 30 I = 1, N
   30 A(I) = A(I)*SCALE
      WRITE (6,'(2F10.4)') POWER, ABS(A(N/2))
      END

      SUBROUTINE GATHER(N, G, A, B)
      COMPLEX G(N,N), A(N), B(N), TOTAL
      DO 20 J = 1, N
        TOTAL = 0
        DO 10 I = 1, N
   10   TOTAL = TOTAL + G(I,J)*A(I)
   20 B(J) = TOTAL
      END

      SUBROUTINE SPREAD(N, G, B, A)
      COMPLEX G(N,N), A(N), B(N)
      DO 10 I = 1, N
   10 A(I) = 0
      DO 20 J = 1, N
      DO 20 I = 1, N
   20 A(I) = A(I) + G(I,J)*B(J)
      END
