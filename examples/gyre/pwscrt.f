C     A STAND-IN FOR PWSCRT THAT SHARES NO METHOD WITH FISHPAK: GAUSSIAN
C     ELIMINATION ON THE BAND MATRIX. IT SERVES ONLY WHAT THE GYRE
C     NEEDS, ZERO VALUES ON ALL SIDES, AND GIVES IERROR = -1 FOR OTHER
C     BOUNDARY CODES. INTL = 0 FACTORS THE MATRIX INTO W, WHICH NEEDS
C     (2M-1)(M-1)(N-1) ELEMENTS.
      SUBROUTINE PWSCRT (INTL, A, B, M, MBDCND, BDA, BDB,
     1  C, D, N, NBDCND, BDC, BDD, ELMBDA, F, IDIMF, PERTRB, IERROR, W)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION BDA(*), BDB(*), BDC(*), BDD(*)
      DIMENSION F(0:IDIMF-1,0:*), W(1-M:M-1,*), X(1600)
      PERTRB = 0
      IERROR = -1
      MB = M-1
      NU = MB*(N-1)
      IF (MBDCND .NE. 1 .OR. NBDCND .NE. 1 .OR. NU .GT. 1600) RETURN
      IERROR = 0
      IF (INTL .NE. 0) GO TO 60
C
C     W(L,K) IS THE ENTRY IN ROW K AND COLUMN K+L.
      CX = (M/(B-A))**2
      CY = (N/(D-C))**2
      DO 20 K = 1, NU
        DO 10 L = -MB, MB
          W(L,K) = 0
   10   CONTINUE
        W(0,K) = ELMBDA - 2*(CX+CY)
        W(-MB,K) = CY
        W(MB,K) = CY
        IF (MOD(K-1,MB) .NE. 0) W(-1,K) = CX
        IF (MOD(K,MB) .NE. 0) W(1,K) = CX
   20 CONTINUE
      DO 50 K = 1, NU
        DO 40 I = 1, MIN(MB,NU-K)
          W(-I,K+I) = W(-I,K+I)/W(0,K)
          DO 30 L = 1, MB
            W(L-I,K+I) = W(L-I,K+I) - W(-I,K+I)*W(L,K)
   30     CONTINUE
   40   CONTINUE
   50 CONTINUE
C
   60 DO 80 K = 1, NU
        X(K) = F(MOD(K-1,MB)+1,(K-1)/MB+1)
        DO 70 L = 1, MIN(MB,K-1)
          X(K) = X(K) - W(-L,K)*X(K-L)
   70   CONTINUE
   80 CONTINUE
      DO 100 K = NU, 1, -1
        DO 90 L = 1, MIN(MB,NU-K)
          X(K) = X(K) - W(L,K)*X(K+L)
   90   CONTINUE
        X(K) = X(K)/W(0,K)
        F(MOD(K-1,MB)+1,(K-1)/MB+1) = X(K)
  100 CONTINUE
      END
